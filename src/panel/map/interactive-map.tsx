import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { usePanel } from '../context.js';
import { stepByKey } from '../widgets/keys.js';
import { useSize, type Size } from '../widgets/size.js';
import { MapDrawing, sceneViewport, type DrawingProps } from './drawing.js';
import type { Point } from './positions.js';
import type { RouteFilter } from './route-layer.js';
import type { Scene } from './scene.js';
import { describeSite, SiteFacts } from './site-facts.js';
import { useZoom } from './use-zoom.js';
import { isInside, WHOLE_MAP } from './viewport.js';

const ZOOM_STEP = 1.6;
const PAN_STEP = 60;

/** The map with zoom, pan, hover and the keyboard. Its retailers are one tab stop, and arrows move among them. */
export function InteractiveMap({ scene, emphasis }: { scene: Scene; emphasis?: RouteFilter }): JSX.Element {
  const { selection, select, highlighted, pickRetailer, send } = usePanel();
  const [frame, size] = useSize();
  const svg = useRef<SVGSVGElement>(null);
  const [pointedAt, pointAt] = useState<string>();
  const zoom = selection.zoom ?? WHOLE_MAP;
  const { scaleBy, panBy } = useZoom(svg, size, zoom, (zoom) => select({ zoom }));
  const names = scene.sites.map(({ name }) => name);
  const indexOf = new Map(names.map((name, index) => [name, index]));
  const { points } = sceneViewport({ scene, size, zoom });
  const bringIntoView = (name: string): void => {
    const point = indexOf.has(name) && points[indexOf.get(name)! + 1];
    if (point && size.width > 0 && !isInside(point, size))
      panBy(size.width / 2 - point.x, size.height / 2 - point.y);
  };
  useLayoutEffect(() => {
    if (highlighted) queueMicrotask(() => svg.current && bringIntoView(highlighted));
  }, [highlighted]);

  const tabStop = names.includes(selection.retailer!) ? selection.retailer : names[0];
  const controls: DrawingProps['controls'] = (name) => {
    const activate = (): void =>
      name === null ? send({ type: 'reveal', retailer: null }) : pickRetailer(name);
    return {
      role: 'button',
      tabindex: name === null || name === tabStop ? 0 : -1,
      'aria-label':
        name === null ? `Depot ${scene.instance.depot.name}` : describeSite(scene.sites[indexOf.get(name)!]),
      onClick: activate,
      onPointerEnter: () => pointAt(name ?? undefined),
      onPointerLeave: () => pointAt(undefined),
      onKeyDown(event) {
        if (event.key === 'Enter' || event.key === ' ') {
          event.preventDefault();
          return activate();
        }
        const next = name === null ? undefined : stepByKey(event, names, indexOf.get(name)!);
        if (next === undefined) return;
        select({ retailer: next });
        bringIntoView(next);
        svg.current!.querySelectorAll<SVGElement>('.site')[indexOf.get(next)!].focus({ preventScroll: true });
      },
    };
  };
  const keys: Record<string, () => void> = {
    '+': () => scaleBy(ZOOM_STEP),
    '=': () => scaleBy(ZOOM_STEP),
    '-': () => scaleBy(1 / ZOOM_STEP),
    '0': () => select({ zoom: undefined }),
    Escape: () => select({ retailer: undefined }),
    ArrowLeft: () => panBy(PAN_STEP, 0),
    ArrowRight: () => panBy(-PAN_STEP, 0),
    ArrowUp: () => panBy(0, PAN_STEP),
    ArrowDown: () => panBy(0, -PAN_STEP),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  };
  const pointed = names.indexOf(pointedAt!);
  return (
    <div class="map" ref={frame}>
      <svg
        ref={svg}
        tabindex={0}
        role="group"
        aria-label="Map. Plus and minus zoom, 0 shows all, and the arrow keys pan."
        onKeyDown={onKeyDown}
        onClick={(event) => event.target === svg.current && select({ retailer: undefined })}
      >
        {size.width > 0 && (
          <MapDrawing
            {...{ scene, size, zoom, highlighted, emphasis, controls }}
            selected={selection.retailer}
          />
        )}
      </svg>
      <div class="segments zoom">
        <button aria-label="Zoom in" title="Zoom in (+)" onClick={keys['+']}>
          +
        </button>
        <button aria-label="Zoom out" title="Zoom out (-)" onClick={keys['-']}>
          −
        </button>
        <button title="Show the whole map (0)" onClick={keys['0']}>
          Fit
        </button>
      </div>
      {pointed >= 0 && (
        <div class="tooltip" role="tooltip" style={beside(points[pointed + 1], size)}>
          <strong>{pointedAt}</strong>
          <SiteFacts scene={scene} retailer={pointed} />
        </div>
      )}
    </div>
  );
}

/** Towards the middle of the map, where there is room. */
function beside({ x, y }: Point, { width, height }: Size): JSX.CSSProperties {
  const gap = 16;
  return {
    ...(x < width / 2 ? { left: x + gap } : { right: width - x + gap }),
    ...(y < height / 2 ? { top: y + gap / 2 } : { bottom: height - y + gap / 2 }),
  };
}

import { select, zoom as zoomBehaviour, zoomIdentity, type D3ZoomEvent } from 'd3';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Zoom } from '../selection.js';
import type { Size } from '../widgets/size.js';

export interface ZoomControls {
  scaleBy(factor: number): void;
  /** In pixels. */
  panBy(dx: number, dy: number): void;
}

const MAX_SCALE = 200;

/** Drag, pinch and wheel on a map. The zoom itself lives with the caller, so it outlasts the element. */
export function useZoom(
  svg: RefObject<SVGSVGElement>,
  { width, height }: Size,
  zoom: Zoom,
  onZoom: (zoom: Zoom) => void,
): ZoomControls {
  const behaviour = useMemo(
    () =>
      zoomBehaviour<SVGSVGElement, unknown>()
        .scaleExtent([1, MAX_SCALE])
        .clickDistance(4)
        // The wheel scrolls the page until the map has been clicked, or Ctrl is held.
        .filter(function (event: MouseEvent) {
          if (event.type !== 'wheel') return !event.button;
          return event.ctrlKey || event.metaKey || this.contains(document.activeElement);
        }),
    [],
  );
  useLayoutEffect(() => void select(svg.current!).call(behaviour), []);
  useLayoutEffect(() => {
    if (width === 0) return;
    const transform = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(zoom.scale)
      .translate(-zoom.x * width, -zoom.y * height);
    behaviour
      .extent([
        [0, 0],
        [width, height],
      ])
      .translateExtent([
        [-width / 4, -height / 4],
        [1.25 * width, 1.25 * height],
      ])
      .on('zoom', null)
      .transform(select(svg.current!), transform);
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      const [x, y] = transform.invert([width / 2, height / 2]);
      onZoom({ scale: transform.k, x: x / width, y: y / height });
    });
  }, [width, height, zoom]);
  return {
    scaleBy: (factor) => behaviour.scaleBy(select(svg.current!), factor),
    panBy: (dx, dy) => behaviour.translateBy(select(svg.current!), dx / zoom.scale, dy / zoom.scale),
  };
}

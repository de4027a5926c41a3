import { tickStep } from 'd3';
import type { JSX } from 'preact';
import { inkOn } from '../colours.js';
import { plain } from '../numbers.js';
import type { Zoom } from '../selection.js';
import type { Size } from '../widgets/size.js';
import { LabelLayer } from './label-layer.js';
import { RoadLayer } from './road-layer.js';
import { RouteLayer, type RouteFilter } from './route-layer.js';
import type { Scene, Site } from './scene.js';
import { HALO, ROOMY_RADIUS, viewportOf, type Viewport } from './viewport.js';

export interface DrawingProps {
  scene: Scene;
  size: Size;
  zoom: Zoom;
  selected?: string;
  highlighted?: string | null;
  emphasis?: RouteFilter;
  /** Makes a site a control. The depot is `null`. */
  controls?(name: string | null): JSX.SVGAttributes<SVGGElement>;
}

export function sceneViewport({ scene, size, zoom }: DrawingProps): Viewport {
  return viewportOf(
    scene.positions.points,
    size,
    zoom,
    Math.min(scene.sites.length > 40 ? 28 : 44, size.width / 11),
  );
}

/** The inside of a map's `svg`. Sites and text keep their size at any zoom. */
export function MapDrawing(props: DrawingProps): JSX.Element {
  const { scene, size, selected, highlighted, emphasis, controls } = props;
  const viewport = sceneViewport(props);
  const [depot, ...points] = viewport.points;
  const depotRadius = Math.max(8.5, viewport.radius);
  const radii = scene.sites.map((site) => radiusOf(site, scene, viewport.radius));
  return (
    <>
      {scene.roads && (
        <g opacity={emphasis ? 0.25 : 1}>
          <RoadLayer roads={scene.roads} viewport={viewport} />
        </g>
      )}
      <RouteLayer scene={scene} viewport={viewport} emphasis={emphasis} />
      <g>
        {scene.sites.map((site, index) => {
          const { name, colour, fill, order } = site;
          const [{ x, y }, radius] = [points[index], radii[index]];
          const isNumbered = order !== undefined && radius >= ROOMY_RADIUS;
          const states = {
            selected: name === selected,
            highlighted: name === highlighted,
            idle: !site.isVisited,
          };
          const classes = Object.entries(states).flatMap(([state, holds]) => (holds ? [state] : []));
          return (
            <g
              key={name}
              class={['site', ...classes].join(' ')}
              data-retailer={name}
              transform={`translate(${x},${y})`}
              {...controls?.(name)}
            >
              <circle class="halo" r={radius + HALO} />
              <circle
                class="dot"
                r={radius}
                stroke-width={fill && !isNumbered ? 0.8 : Math.min(2, radius / 3)}
                style={{
                  stroke: fill && !isNumbered ? 'var(--faint)' : colour,
                  fill:
                    fill ??
                    (isNumbered || scene.readings
                      ? undefined
                      : (colour ?? (site.isVisited ? 'var(--muted)' : undefined))),
                }}
              />
              {isNumbered && (
                <text
                  class="order"
                  style={{ fill: fill && inkOn(fill) }}
                  font-size={Math.min(11, radius * 1.15)}
                >
                  {order}
                </text>
              )}
            </g>
          );
        })}
      </g>
      <g
        class="depot"
        transform={`translate(${depot.x},${depot.y}) scale(${depotRadius / 10})`}
        {...controls?.(null)}
      >
        <rect x={-10} y={-10} width={20} height={20} rx={4} />
        <path d="M-6,6V-1.5L0,-6L6,-1.5V6H2.2V1H-2.2V6Z" />
      </g>
      <LabelLayer
        scene={scene}
        size={size}
        viewport={viewport}
        radii={[depotRadius, ...radii]}
        marked={[selected, highlighted]}
      />
      <ScaleBar scene={scene} size={size} viewport={viewport} />
    </>
  );
}

function radiusOf({ isVisited, order, share }: Site, { readings }: Scene, radius: number): number {
  if (readings?.isAmount) return Math.max(2, (radius + 2) * (0.4 + 1.2 * Math.sqrt(share ?? 0)));
  if (readings) return Math.max(2.5, radius + 1);
  return Math.max(2, radius * (order && radius >= ROOMY_RADIUS ? 1 : isVisited ? 0.75 : 0.45));
}

function ScaleBar({ scene, size, viewport }: { scene: Scene; size: Size; viewport: Viewport }): JSX.Element {
  const { kind } = scene.positions;
  const units = tickStep(0, 60 / viewport.pixelsPerUnit, 1);
  const length = kind === 'layout' ? 0 : units * viewport.pixelsPerUnit;
  return (
    <g class="scale" transform={`translate(10,${size.height - 10})`} aria-hidden="true">
      {length > 0 && <path d={`M0,-5V0H${length}V-5`} />}
      <text x={length && length + 5}>
        {kind === 'layout'
          ? 'Laid out from the distances'
          : `${plain(units)}${kind === 'globe' ? ' km' : ''}`}
      </text>
    </g>
  );
}

import { groups } from 'd3';
import type { JSX } from 'preact';
import type { Road } from './legs.js';
import { roadColour } from './scene.js';
import type { Viewport } from './viewport.js';

/** Each road once, heavier the more often it is driven, so that the plan's backbone stands out. */
export function RoadLayer({
  roads,
  viewport: { points },
}: {
  roads: Road[];
  viewport: Viewport;
}): JSX.Element {
  const most = roads.at(-1)?.times ?? 1;
  return (
    <g class="roads" aria-hidden="true">
      {groups(roads, ({ times }) => times).map(([times, equals]) => (
        <path
          key={times}
          d={equals
            .map(({ from, to }) => `M${points[from].x},${points[from].y}L${points[to].x},${points[to].y}`)
            .join('')}
          stroke-width={0.5 + (2.5 * times) / Math.max(3, most)}
          style={{ stroke: roadColour(times, most) }}
        />
      ))}
    </g>
  );
}

import type { JSX } from 'preact';
import { counted, money, quantity } from '../numbers.js';
import type { DatedRoute } from '../plan/shown-plan.js';
import { InLine, Meter, RetailerLink, useFirst } from '../widgets/parts.js';
import { periodName } from '../words.js';
import type { Scene } from './scene.js';

interface RouteListProps {
  scene: Scene;
  /** Called with the route under the pointer or the focus. */
  onPoint(route: DatedRoute): void;
  onLeave(route: DatedRoute): void;
}

/** Longer routes are summed up; their stops are on the run sheets. */
const MAX_LISTED_STOPS = 10;

export function RouteList({ scene, onPoint, onLeave }: RouteListProps): JSX.Element {
  const { instance, period, colourOf } = scene;
  const { capacity } = instance.fleet;
  const [routes, more] = useFirst(scene.routes, 30);
  return (
    <div class="route-list">
      {routes.length === 0 && <p class="empty">No vehicle goes out.</p>}
      {routes.map((route) => (
        <section
          key={`${route.period},${route.vehicle}`}
          class="card route-card"
          tabIndex={0}
          // Not on entering: the keyboard scrolls cards under a pointer that is at rest.
          onPointerMove={() => onPoint(route)}
          onPointerLeave={() => onLeave(route)}
          onFocus={() => onPoint(route)}
          onBlur={() => onLeave(route)}
        >
          <h3>
            <span>
              <span class="swatch ring" style={{ color: colourOf(route) }} />
              {period === 'all' ? `${periodName(instance, route.period)}, vehicle` : 'Vehicle'}{' '}
              {route.vehicle}
            </span>
            <span class="muted">
              {quantity(route.load)} of {quantity(capacity)}
            </span>
          </h3>
          <Meter share={route.load / capacity} colour={colourOf(route)} />
          {period !== 'all' && route.stops.length <= MAX_LISTED_STOPS && (
            <ol>
              {route.stops.map((stop) => (
                <li key={stop.retailer}>
                  <RetailerLink name={stop.retailer} />
                  <span>{scene.plan?.units(stop.quantity)}</span>
                </li>
              ))}
            </ol>
          )}
          <p class="muted">
            {
              <InLine
                facts={[
                  counted(route.stops.length, 'stop'),
                  `distance ${quantity(route.distance)}`,
                  `cost ${money(route.cost)}`,
                ]}
              />
            }
          </p>
        </section>
      ))}
      {more}
    </div>
  );
}

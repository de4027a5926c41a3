import { line } from 'd3';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { vehicleColour } from '../colours.js';
import { usePanel } from '../context.js';
import { counted } from '../numbers.js';
import { periodsOf, routesOf, type ShownPlan } from '../plan/shown-plan.js';
import { periodName, spanName } from '../words.js';
import type { Scene } from './scene.js';
import { viewportOf, WHOLE_MAP } from './viewport.js';

export function PeriodSlider({
  scene: { instance, period },
}: {
  scene: Pick<Scene, 'instance' | 'period'>;
}): JSX.Element {
  const { select } = usePanel();
  const name = spanName(instance, period);
  return (
    <label class="slider">
      <input
        type="range"
        aria-label="Period"
        aria-valuetext={name}
        min={0}
        max={instance.periods}
        value={period === 'all' ? 0 : period}
        onInput={(event) => select({ period: event.currentTarget.valueAsNumber || 'all' })}
      />
      <strong>{name}</strong>
    </label>
  );
}

const THUMBNAIL = { width: 76, height: 52 };
const MAX_THUMBNAILS = 14;

/** A small map of each period, or of those around the chosen one when there are many. */
export function PeriodStrip({ scene, plan }: { scene: Scene; plan: ShownPlan }): JSX.Element {
  const { select } = usePanel();
  const { instance } = scene;
  const { points } = useMemo(
    () => viewportOf([...scene.positions.points], THUMBNAIL, WHOLE_MAP, 4),
    [instance],
  );
  const pointOf = new Map(instance.retailers.map(({ name }, index) => [name, points[index + 1]]));
  const path = line<string | null>(
    (name) => (name === null ? points[0] : pointOf.get(name)!).x,
    (name) => (name === null ? points[0] : pointOf.get(name)!).y,
  ).digits(1);
  const strip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Only sideways: scrollIntoView would move the page too.
    const chosen = strip.current!.querySelector<HTMLElement>('[aria-pressed=true]')!;
    strip.current!.scrollLeft = chosen.offsetLeft + (chosen.offsetWidth - strip.current!.clientWidth) / 2;
  }, [scene.period]);
  const page = scene.period === 'all' ? 0 : Math.floor((scene.period - 1) / MAX_THUMBNAILS);
  const periods = periodsOf(instance).slice(page * MAX_THUMBNAILS, (page + 1) * MAX_THUMBNAILS);
  return (
    <div class="strip" ref={strip} role="group" aria-label="Periods">
      {(['all', ...periods] as const).map((period) => {
        const routes = routesOf(plan.outcome, period);
        return (
          <button
            key={period}
            aria-pressed={period === scene.period}
            title={counted(routes.length, 'route')}
            onClick={() => select({ period })}
          >
            <svg
              stroke-width={points.length > 60 ? 0.55 : 1.1}
              viewBox={`0 0 ${THUMBNAIL.width} ${THUMBNAIL.height}`}
              aria-hidden="true"
            >
              {routes.map(({ stops, vehicle }, index) => (
                <path
                  key={index}
                  d={path([null, ...stops.map(({ retailer }) => retailer), null])!}
                  style={{ stroke: period === 'all' ? 'var(--muted)' : vehicleColour(vehicle) }}
                />
              ))}
              <circle cx={points[0].x} cy={points[0].y} r={2} />
            </svg>
            {period === 'all' ? 'All' : periodName(instance, period)}
          </button>
        );
      })}
    </div>
  );
}

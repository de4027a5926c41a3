import type { JSX } from 'preact';
import { usePanel } from '../context.js';
import { percent } from '../numbers.js';
import type { ShownPlan } from '../plan/shown-plan.js';

/** The line of activity keeps its height when idle, so that the page does not jump as work starts and ends. */
export function Notices({ plan }: { plan?: ShownPlan }): JSX.Element {
  const { content, inEditor } = usePanel();
  const { activity, stale, error } = content;
  const isEmpty = ['result', 'instance', 'comparison', 'ageing', 'study'].every(
    (field) => !(field in content),
  );
  return (
    <div class="notices">
      {inEditor && (
        <div class="activity" role="status">
          {activity && (
            <>
              <span>
                {activity.label} {activity.share !== undefined && percent(activity.share)}
              </span>
              <progress
                key={activity.share === undefined}
                aria-label={activity.label}
                value={activity.share}
              />
            </>
          )}
        </div>
      )}
      {error && (
        <p class="notice error" role="alert">
          {error}
        </p>
      )}
      {stale && (
        <p class="notice stale" role="status">
          <strong>Out of date.</strong> The file has changed since this was solved.
        </p>
      )}
      {content.result?.warnings?.map((warning) => (
        <p key={warning} class="notice">
          {warning}
        </p>
      ))}
      {plan?.scenarioFault && <p class="notice">{plan.scenarioFault}</p>}
      {isEmpty && !activity && !error && <p class="empty">Solve a .pirp file to see its plan here.</p>}
    </div>
  );
}

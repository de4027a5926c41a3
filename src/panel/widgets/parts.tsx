import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { usePanel } from '../context.js';
import { percent, quantity } from '../numbers.js';

/** Short facts with dots between them. The line breaks only between facts, and shows no dot there. */
export function InLine({ facts }: { facts: ComponentChildren[] }): JSX.Element {
  return (
    <span class="in-line">
      <span>{facts.map((fact, index) => fact && <span key={index}>{fact} </span>)}</span>
    </span>
  );
}

/** A titled part of a view. */
export function Block(props: {
  title: string;
  note?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="block">
      <h3>{props.title}</h3>
      {props.note && <p class="muted">{props.note}</p>}
      {props.children}
    </section>
  );
}

export type Fact = [label: string, value: string];

export function Facts({ facts }: { facts: (Fact | false | undefined)[] }): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(
        (fact) =>
          fact && (
            <div key={fact[0]}>
              <dt>{fact[0]}</dt>
              <dd>{fact[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** A bar filled to a share. The figure beside it says the same in words. */
export function Meter({ share, colour }: { share: number; colour: string }): JSX.Element {
  return (
    <span class="meter" aria-hidden="true">
      <span style={{ width: `${100 * Math.min(1, share)}%`, background: colour }} />
    </span>
  );
}

export function Metered(props: { share: number; colour: string }): JSX.Element {
  return (
    <span class="metered">
      <Meter {...props} />
      <span>{percent(props.share)}</span>
    </span>
  );
}

/** A retailer's name, which selects it and shows its declaration. */
export function RetailerLink({ name }: { name: string }): JSX.Element {
  const { pickRetailer, selection, highlighted } = usePanel();
  return (
    <button
      class="link"
      title={name}
      aria-current={name === selection.retailer || name === highlighted}
      onClick={() => pickRetailer(name)}
    >
      {name}
    </button>
  );
}

/** The start of a long list, and a button that shows more of it. `onPaper` is how much of it is printed. */
export function useFirst<T>(items: T[], step: number, onPaper = Infinity): [T[], JSX.Element | false] {
  const { printing } = usePanel();
  const [steps, setSteps] = useState(1);
  const shown = items.slice(0, printing ? onPaper : steps * step);
  const more = shown.length < items.length && (
    <p class="more muted">
      The first {quantity(shown.length)} of {quantity(items.length)}.{' '}
      <button onClick={() => setSteps(steps * 4)}>Show more</button>
    </p>
  );
  return [shown, more];
}

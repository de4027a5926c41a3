import type { JSX } from 'preact';

interface ChoiceProps<T> {
  name: string;
  /** Whether the name is written beside the list. */
  labelled?: boolean;
  value: T;
  options: [value: T, text: string][];
  onChange(value: T): void;
}

/** A drop-down list of any values. */
export function Choice<T>({ name, labelled, value, options, onChange }: ChoiceProps<T>): JSX.Element {
  const chosen = options.findIndex(([option]) => option === value);
  return (
    <label class="choice">
      {labelled && <span class="muted">{name}</span>}
      <select
        aria-label={name}
        disabled={options.length < 2}
        value={Math.max(0, chosen)}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
      >
        {options.map(([, text], index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

import type { JSX } from 'preact';

export interface LegendItem {
  label: string;
  colour: string;
  mark?: 'box' | 'line' | 'dashed' | 'dotted' | 'ring';
}

export function Legend({ items, title }: { items: LegendItem[]; title?: string }): JSX.Element {
  return (
    <ul class="legend">
      {title && <li>{title}</li>}
      {items.map(({ label, colour, mark = 'box' }, index) => (
        <li key={index}>
          <span class={`swatch ${mark}`} style={{ color: colour }} />
          {label}
        </li>
      ))}
    </ul>
  );
}

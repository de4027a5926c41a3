import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { stepByKey } from './keys.js';

export interface MenuItem {
  label: string;
  run(): void;
  /** Why it cannot be chosen. */
  fault?: string;
}

export function Menu({ label, items }: { label: string; items: MenuItem[] }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  const buttons = (): HTMLElement[] => [...menu.current!.querySelectorAll('button')];
  useLayoutEffect(() => {
    if (isOpen) buttons()[1]?.focus();
  }, [isOpen]);
  const close = (): void => {
    buttons()[0].focus();
    setOpen(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') return close();
    const choices = buttons().slice(1);
    if (isOpen) stepByKey(event, choices, choices.indexOf(event.target as HTMLElement))?.focus();
  };
  const onFocusOut = (event: FocusEvent): void => {
    if (!menu.current?.contains(event.relatedTarget as Node | null)) setOpen(false);
  };
  return (
    <div class="menu" ref={menu} onKeyDown={onKeyDown} onFocusOut={onFocusOut}>
      <button
        aria-haspopup="menu"
        aria-expanded={isOpen}
        disabled={items.length === 0}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
      </button>
      {isOpen && (
        <div role="menu" aria-label={label}>
          {items.map(({ label, run, fault }) => (
            <button
              key={label}
              role="menuitem"
              tabIndex={-1}
              aria-disabled={fault !== undefined}
              // Safari gives a clicked button no focus, and the menu would close before the click.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => {
                if (fault) return;
                close();
                run();
              }}
            >
              {label}
              {fault && <small>{fault}</small>}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

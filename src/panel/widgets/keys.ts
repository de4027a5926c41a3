/** The item that an arrow key, Home or End moves to. It takes the event if there is one. */
export function stepByKey<T>(event: KeyboardEvent, items: T[], index: number): T | undefined {
  const targets: Record<string, number> = {
    ArrowRight: index + 1,
    ArrowDown: index + 1,
    ArrowLeft: index - 1,
    ArrowUp: index - 1,
    Home: 0,
    End: -1,
  };
  if (!(event.key in targets) || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  event.stopPropagation();
  return items.at(targets[event.key] % items.length);
}

/** How many `--series-N` colours the theme has. */
export const SERIES_COUNT = 7;

/** Counts from 0, and starts again when the colours run out. */
export function seriesColour(index: number): string {
  return `var(--series-${index % SERIES_COUNT})`;
}

export function vehicleColour(vehicle: number): string {
  return seriesColour(vehicle - 1);
}

function mix(space: string, from: string, to: string, share: number): string {
  return `color-mix(in ${space}, ${from}, ${to} ${Math.round(100 * Math.min(1, Math.max(0, share)))}%)`;
}

/** From the background to a full colour, so that more stands out more in every theme. */
export function tint(colour: string, share: number): string {
  return mix('oklab', 'var(--background)', colour, share);
}

/** From blue for fresh through green to amber for the oldest. It grows lighter all the way. */
export function ageColour(age: number, oldest: number): string {
  return mix('oklch', 'var(--fresh)', 'var(--old)', age / Math.max(1, oldest));
}

/** Black or white, whichever reads better on the colour. */
export function inkOn(colour: string): string {
  return `oklch(from ${colour} clamp(0, (0.6 - l) * 1000, 1) 0 0)`;
}

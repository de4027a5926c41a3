import { plot, type PlotOptions, type ScaleOptions } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { plain } from '../numbers.js';
import { useSize } from './size.js';

interface ChartProps {
  label: string;
  height: number;
  options(width: number): PlotOptions;
  /** The chart is drawn again only when one of these changes, or its width. */
  inputs: unknown[];
}

/** An Observable Plot as wide as its place. The new drawing replaces the old within one frame. */
export function Chart({ label, height, options, inputs }: ChartProps): JSX.Element {
  const [element, { width }] = useSize();
  useLayoutEffect(() => {
    if (width === 0) return;
    const drawing = plot({
      width,
      height,
      marginLeft: 56,
      marginTop: 26,
      marginBottom: 38,
      ...options(width),
    });
    // The content security policy would refuse Plot's own style element; the page's sheet stands in for it.
    drawing.querySelector('style')?.remove();
    element.current!.replaceChildren(drawing);
  }, [width, height, ...inputs]);
  return <div class="chart" role="img" aria-label={label} ref={element} style={{ height }} />;
}

/** A number axis in the page's form. */
export function axis(label: string | null, options: ScaleOptions = {}): ScaleOptions {
  return { label, labelArrow: 'none', tickFormat: plain, tickSize: 0, tickPadding: 7, ...options };
}

/** A left margin with room for numbers up to this size. */
export function marginFor(largest: number): number {
  return Math.max(44, 26 + 7 * plain(Math.round(largest)).length);
}

/** Every value, or as many evenly spaced ones as fit. */
export function fittingTicks<T>(values: T[], width: number, spacing = 34): T[] {
  const step = Math.ceil((values.length * spacing) / Math.max(spacing, width - 70));
  return values.filter((_, index) => index % step === 0);
}

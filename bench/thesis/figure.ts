import { extent, scaleLinear } from 'd3';
import { FORMS, ROBUST_SCENARIOS, type Form } from './design.js';
import type { Regression } from './regression.js';

const FACET = { width: 360, height: 300, left: 56, right: 16, top: 36, bottom: 48 };
const INK = '#333';
const BLUE = '#0072b2';
const ORANGE = '#d55e00';

/** Figure 7.1 as SVG, with a facet for each robust form. */
export function drawFigure(regressions: Record<Form, Regression | undefined>): string {
  const { width, height, left, right, top, bottom } = FACET;
  const values = FORMS.flatMap((form) => regressions[form]?.points ?? []).map(([, value]) => value);
  const x = scaleLinear([5, 105], [left, width - right]);
  const y = scaleLinear(extent([0.99, 1.01, ...values]) as number[], [height - bottom, top]).nice();
  const text = (across: number, down: number, words: string | number, more = ''): string =>
    `<text x="${across}" y="${down}" ${more}>${words}</text>`;
  const line = (from: number, start: number, to: number, end: number, style: string): string =>
    `<path d="M${x(from)} ${y(start)}L${x(to)} ${y(end)}" ${style}/>`;

  const facet = (form: Form, index: number): string[] => {
    const fit = regressions[form];
    const fitted = (scenarios: number): number => fit!.intercept + fit!.slope * scenarios;
    return [
      `<g transform="translate(${index * width})">`,
      text(x(55), 22, `${form}${fit ? `: p = ${fit.p.toPrecision(2)}` : ''}`, 'font-weight="bold"'),
      ...y.ticks(5).map((tick) => line(5, tick, 105, tick, 'stroke="#e4e4e4"')),
      ...y.ticks(5).map((tick) => text(left - 6, y(tick) + 4, y.tickFormat(5)(tick), 'text-anchor="end"')),
      ...ROBUST_SCENARIOS.map((tick) => text(x(tick), height - bottom + 16, tick)),
      text(x(55), height - 12, 'Robust scenarios'),
      ...(fit?.points ?? []).map(
        ([a, b]) => `<circle cx="${x(a)}" cy="${y(b)}" r="3" fill="${BLUE}" opacity=".4"/>`,
      ),
      fit ? line(10, fitted(10), 100, fitted(100), `stroke="${ORANGE}" stroke-width="2"`) : '',
      '</g>',
    ];
  };
  const size = `width="${width * FORMS.length}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="11" text-anchor="middle" fill="${INK}">`,
    `<rect ${size} fill="#fff"/>`,
    text(-height / 2, 14, "Mean test profit ÷ the instance's average", 'transform="rotate(-90)"'),
    ...FORMS.flatMap(facet),
    '</svg>\n',
  ].join('\n');
}

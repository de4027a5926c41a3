import { rgb } from 'd3';

const PAINTS = ['fill', 'stroke'];
const SHAPE_STYLES = ['stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'];
const TEXT_STYLES = ['font-size', 'font-weight', 'text-anchor', 'dominant-baseline', 'paint-order'];
/** XML 1.0 has no way to write other characters. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** An `svg` of the page as a file that needs no style sheet: its styles become attributes, and its colours hex. */
export function standAloneSvg(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  const plainColour = colourReader();
  svg.querySelectorAll('*').forEach((element, index) => {
    const [style, target] = [getComputedStyle(element), copies[index]];
    if (element.matches('.halo')) return target.remove();
    for (const name of ['class', 'style', 'aria-hidden']) target.removeAttribute(name);
    if (style.opacity !== '1') target.setAttribute('opacity', style.opacity);
    if (element.matches('g, svg, title')) return;
    for (const name of PAINTS) target.setAttribute(name, plainColour(style.getPropertyValue(name)));
    for (const name of element.matches('text, tspan') ? [...SHAPE_STYLES, ...TEXT_STYLES] : SHAPE_STYLES) {
      target.setAttribute(name, style.getPropertyValue(name).replaceAll('px', ''));
    }
  });
  copy.removeAttribute('class');
  copy.setAttribute('font-family', 'system-ui, Helvetica, Arial, sans-serif');
  const xml = new XMLSerializer().serializeToString(copy).replace(NOT_XML, '\uFFFD');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`;
}

/** Mixed colours compute to `oklab(...)`, which drawing programs do not read. A canvas turns them into RGB. */
function colourReader(): (paint: string) => string {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  return (paint) => {
    if (paint === 'none') return paint;
    canvas.fillStyle = paint;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
    return rgb(red, green, blue).formatHex();
  };
}

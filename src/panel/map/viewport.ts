import { extent } from 'd3';
import type { Zoom } from '../selection.js';
import type { Size } from '../widgets/size.js';
import type { Point } from './positions.js';

export const WHOLE_MAP: Zoom = { scale: 1, x: 0.5, y: 0.5 };

export interface Viewport {
  /** In pixels. */
  points: Point[];
  pixelsPerUnit: number;
  /** How large a site can be drawn without crowding the others. */
  radius: number;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Fits the points to the size at one scale for both axes, and then zooms. */
export function viewportOf(places: Point[], { width, height }: Size, zoom: Zoom, margin: number): Viewport {
  const [left, right] = extent(places, ({ x }) => x) as [number, number];
  const [top, bottom] = extent(places, ({ y }) => y) as [number, number];
  const [innerWidth, innerHeight] = [Math.max(1, width - 2 * margin), Math.max(1, height - 2 * margin)];
  const fit = Math.min(innerWidth / (right - left), innerHeight / (bottom - top));
  const pixelsPerUnit = (Number.isFinite(fit) ? fit : 1) * zoom.scale;
  const spacing = (zoom.scale * Math.min(innerWidth, innerHeight)) / Math.sqrt(places.length);
  const radius = Math.min(11, Math.max(2, spacing * 0.14));
  const sharing = new Map<string, number>();
  const points = places.map(({ x, y }) => {
    // Sites in one place are set around it, so that each can be seen and clicked.
    const earlier = sharing.get(`${x},${y}`) ?? 0;
    sharing.set(`${x},${y}`, earlier + 1);
    const aside = 2.2 * radius * Math.sqrt(earlier);
    const [middleX, middleY] = [0.5 + zoom.scale * (0.5 - zoom.x), 0.5 + zoom.scale * (0.5 - zoom.y)];
    return {
      x:
        width * middleX + pixelsPerUnit * (x - (left + right) / 2) + aside * Math.cos(earlier * GOLDEN_ANGLE),
      y:
        height * middleY +
        pixelsPerUnit * (y - (top + bottom) / 2) +
        aside * Math.sin(earlier * GOLDEN_ANGLE),
    };
  });
  return { points, pixelsPerUnit, radius };
}

export function isInside({ x, y }: Point, { width, height }: Size): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

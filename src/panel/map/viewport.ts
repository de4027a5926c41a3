import { extent, forceCollide, forceSimulation } from 'd3';
import type { Zoom } from '../selection.js';
import type { Size } from '../widgets/size.js';
import type { Point } from './positions.js';

export const WHOLE_MAP: Zoom = { scale: 1, x: 0.5, y: 0.5 };

/** Where sites are smaller than this the map is crowded: numbers and names do not fit. */
export const ROOMY_RADIUS = 7;

/** How far the ring of a chosen site reaches beyond it. */
export const HALO = 5;

export interface Viewport {
  /** In pixels. */
  points: Point[];
  pixelsPerUnit: number;
  /** How large a site can be drawn without crowding the others. */
  radius: number;
}

/** Fits the points to the size at one scale for both axes, and then zooms. */
export function viewportOf(places: Point[], { width, height }: Size, zoom: Zoom, margin: number): Viewport {
  const [left, right] = extent(places, ({ x }) => x) as [number, number];
  const [top, bottom] = extent(places, ({ y }) => y) as [number, number];
  const [innerWidth, innerHeight] = [Math.max(1, width - 2 * margin), Math.max(1, height - 2 * margin)];
  const fit = Math.min(innerWidth / (right - left), innerHeight / (bottom - top));
  const pixelsPerUnit = (Number.isFinite(fit) ? fit : 1) * zoom.scale;
  const spacing = (zoom.scale * Math.min(innerWidth, innerHeight)) / Math.sqrt(places.length);
  const radius = Math.min(11, spacing * 0.14);
  const originX = width * (0.5 + zoom.scale * (0.5 - zoom.x));
  const originY = height * (0.5 + zoom.scale * (0.5 - zoom.y));
  const scaled = places.map(({ x, y }) => ({
    x: pixelsPerUnit * (x - (left + right) / 2),
    y: pixelsPerUnit * (y - (top + bottom) / 2),
  }));
  const key = `${pixelsPerUnit},${radius}`;
  if (spread.get(places)?.key !== key) spread.set(places, { key, points: apart(scaled, radius) });
  const points = spread.get(places)!.points.map(({ x, y }) => ({ x: originX + x, y: originY + y }));
  return { points, pixelsPerUnit, radius };
}

/** Kept while the map is panned or pointed at. */
const spread = new WeakMap<Point[], { key: string; points: Point[] }>();

/** Nudges sites that would cover each other apart, so that each can be seen and clicked. */
function apart(points: Point[], radius: number): Point[] {
  forceSimulation(points)
    .stop()
    .force('collide', forceCollide(radius * 1.1))
    .tick(points.length > 500 ? 3 : 12);
  return points;
}

export function isInside({ x, y }: Point, { width, height }: Size): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

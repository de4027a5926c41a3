import type { Size } from '../widgets/size.js';
import type { Point } from './positions.js';
import { isInside } from './viewport.js';

export interface Labelled extends Point {
  radius: number;
  /** Of its text, in characters. */
  length: number;
  /** Higher ones are placed first. Below 0 it gets no label, and with `Infinity` it always gets one. */
  priority: number;
  /** The direction that has no route in it, where the label goes if it can. */
  away?: Point;
}

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const CHARACTER_WIDTH = 6.4;
const LINE_HEIGHT = 14;
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

/** The middle of each site's label: on a side where it covers no site and no other label, or else nowhere. */
export function placeLabels(sites: Labelled[], size: Size): Map<number, Point> {
  const visible = [...sites.entries()].filter(([, site]) => isInside(site, size));
  const taken = visible.map(([, site]) => boxAround(site, site.radius, site.radius));
  const placed = new Map<number, Point>();
  const wanted = visible.filter(([, { priority }]) => priority >= 0);
  for (const [index, site] of wanted.sort(([, a], [, b]) => b.priority - a.priority || 0)) {
    const [halfWidth, halfHeight] = [(site.length * CHARACTER_WIDTH) / 2, LINE_HEIGHT / 2];
    const { x: awayX, y: awayY } = site.away ?? { x: 0, y: 0 };
    const spots = SIDES.toSorted(([ax, ay], [bx, by]) => (bx - ax) * awayX + (by - ay) * awayY)
      .map(([dx, dy]) => ({
        x: site.x + dx * (site.radius + 5 + halfWidth),
        y: site.y + dy * (site.radius + 3 + halfHeight),
      }))
      .map((middle) => ({ middle, box: boxAround(middle, halfWidth, halfHeight) }))
      .filter(
        ({ box }) => box.left >= 0 && box.top >= 0 && box.right <= size.width && box.bottom <= size.height,
      );
    const free = spots.find(({ box }) => !taken.some((other) => overlap(box, other)));
    const spot = free ?? (site.priority === Infinity ? spots[0] : undefined);
    if (!spot) continue;
    taken.push(spot.box);
    placed.set(index, spot.middle);
  }
  return placed;
}

function boxAround({ x, y }: Point, halfWidth: number, halfHeight: number): Box {
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

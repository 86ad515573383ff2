import { line } from 'd3-shape';
import { linspace } from '../core/numeric/search.ts';
import { boundaryNear, walkBoundary } from '../core/plane/boundary.ts';
import { boundaryCircle, contains, type Region } from '../core/plane/region.ts';
import { toPixel, visibleDisc, type Pixel, type Viewport } from './viewport.ts';

const round = (value: number) => Math.round(value * 100) / 100;
export const at = ([x, y]: Pixel): string => `${round(x)},${round(y)}`;
export const polyline = (points: readonly Pixel[]): string =>
  line<Pixel>(
    (p) => p[0],
    (p) => p[1],
  ).digits(2)(points) ?? '';

/** A circular arc from one point to another. `bend` is half the angle that it turns through, clockwise. */
export interface Piece {
  readonly from: Pixel;
  readonly to: Pixel;
  readonly bend: number;
  readonly length: number;
}

/** Each gap becomes an arc of the circle through it and a neighbouring point, so a circle stays exact at any zoom. */
export function piecesThrough(all: readonly Pixel[]): Piece[] {
  const points = all.filter(([x, y], k) => k === 0 || Math.hypot(x - all[k - 1][0], y - all[k - 1][1]) > 1e-4);
  return points.slice(1).map((to, k) => {
    const from = points[k];
    const third = points[k + 2] ?? points[k - 1] ?? to;
    const [ax, ay, bx, by] = [from[0] - third[0], from[1] - third[1], to[0] - third[0], to[1] - third[1]];
    // The inscribed angle at the third point is half the arc's own.
    const bend = third === to ? 0 : Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    const chord = Math.hypot(to[0] - from[0], to[1] - from[1]);
    return { from, to, bend, length: bend === 0 ? chord : (chord * bend) / Math.sin(bend) };
  });
}

function pieceData({ from, to, bend, length }: Piece): string {
  if (Math.abs(bend) > 3.1 || length > 1e7) return `L${at(to)}`;
  if (Math.abs(bend) > 0.02) {
    const radius = round(length / Math.abs(2 * bend));
    return `A${radius},${radius} 0 ${Number(Math.abs(bend) > Math.PI / 2)} ${Number(bend > 0)} ${at(to)}`;
  }
  // Browsers draw huge radii badly; a parabola is as good for so slight a curve.
  const lift = Math.tan(bend) / 2;
  return `Q${at([(from[0] + to[0]) / 2 + lift * (to[1] - from[1]), (from[1] + to[1]) / 2 - lift * (to[0] - from[0])])} ${at(to)}`;
}

export const piecesPath = (pieces: readonly Piece[]): string =>
  pieces[0] ? `M${at(pieces[0].from)}${pieces.map(pieceData).join('')}` : '';

/** The point halfway along, and the direction of travel there in degrees. */
export function midpointOf(pieces: readonly Piece[]) {
  const total = pieces.reduce((sum, { length }) => sum + length, 0);
  let left = total / 2;
  for (const { from, to, bend, length } of pieces) {
    if (left <= length) {
      const fraction = left / length;
      const heading = Math.atan2(to[1] - from[1], to[0] - from[0]) - bend;
      const chord = bend === 0 ? left : (length * Math.sin(bend * fraction)) / bend;
      const point: Pixel = [
        from[0] + chord * Math.cos(heading + bend * fraction),
        from[1] + chord * Math.sin(heading + bend * fraction),
      ];
      return { total, point, degrees: ((heading + 2 * bend * fraction) * 180) / Math.PI };
    }
    left -= length;
  }
  return undefined;
}

export function circlePath([x, y]: Pixel, radius: number): string {
  const half = (end: number) => `A${round(radius)},${round(radius)} 0 1 1 ${at([end, y])}`;
  return `M${at([x - radius, y])}${half(x + radius)}${half(x - radius)}Z`;
}

/** Any region's outline and its inside (even-odd), for a circle of any size or a straight line. */
export function regionPaths(region: Region, view: Viewport): { outline: string; inside: string } {
  const everything = `M-9,-9H${view.width + 9}V${view.height + 9}H-9Z`;
  const seen = visibleDisc(view);
  const frame = boundaryNear(region, seen.centre);
  if (!frame || !(frame.point.sub(seen.centre).abs() <= seen.radius)) {
    return { outline: '', inside: contains(region, seen.centre) ? everything : '' };
  }
  const circle = boundaryCircle(region);
  if (circle && circle.radius < 4 * seen.radius) {
    const outline = circlePath(toPixel(view, circle.center), circle.radius * view.radius);
    return { outline, inside: region.a < 0 ? outline : everything + outline };
  }
  const edge = linspace(-1.5 * seen.radius, 1.5 * seen.radius, 9).map((along) => walkBoundary(frame, along));
  const outline = piecesPath(piecesThrough(edge.map((point) => toPixel(view, point))));
  const behind = [edge[8], edge[0]].map((point) => at(toPixel(view, point.add(frame.inward.mul(3 * seen.radius)))));
  return { outline, inside: `${outline}L${behind.join('L')}Z` };
}

/** A trace without the points that lie within a pixel of the last one kept, so no visible feature is lost. */
export function tracePath(gamma: Float64Array, view: Viewport): string {
  const kept: Pixel[] = [];
  let [lastRe, lastIm] = [Infinity, Infinity];
  const nearest = 1 / view.radius;
  for (let k = 0; k < gamma.length; k += 2) {
    const moved = Math.abs(gamma[k] - lastRe) + Math.abs(gamma[k + 1] - lastIm);
    if (!(moved >= nearest || k === gamma.length - 2) || !Number.isFinite(gamma[k] + gamma[k + 1])) continue;
    [lastRe, lastIm] = [gamma[k], gamma[k + 1]];
    kept.push(toPixel(view, { re: lastRe, im: lastIm }));
  }
  return polyline(kept);
}

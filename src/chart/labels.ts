import { boundaryNear, walkBoundary } from '../core/plane/boundary.ts';
import { abs, ZERO } from '../core/plane/complex.ts';
import { textWidth, type Tone } from '../ui/tones.ts';
import type { Contour, Scene, Trace } from './scene.ts';
import { inView, showsOutside, toPixel, visibleDisc, type Pixel, type Viewport } from './viewport.ts';

/** A rectangle by its centre and half its size. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

export interface Label extends Box {
  readonly id: string;
  readonly text: string;
  readonly tone: Tone;
  readonly literal?: boolean;
}

export const overlaps = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

export const fitsView = ({ width, height }: Viewport, { x, y, halfWidth, halfHeight }: Box): boolean =>
  x >= halfWidth && y >= halfHeight && x <= width - halfWidth && y <= height - halfHeight;

const FONT_SIZE = 11.5;
const HALF_HEIGHT = 8;
const DIRECTIONS = [[1, 0], [0, -1], [0, 1], [-1, 0], [0.75, -0.75], [0.75, 0.75], [-0.75, -0.75], [-0.75, 0.75]]; // prettier-ignore

function* around([x, y]: Pixel, halfWidth: number, gap: number): Generator<Pixel> {
  for (const distance of [gap, gap + 16, gap + 32]) {
    for (const [dx, dy] of DIRECTIONS)
      yield [x + dx * distance + Math.sign(dx) * halfWidth, y + dy * distance + Math.sign(dy) * HALF_HEIGHT];
  }
}

/** Places on the contour itself, working outward from the preferred one; then, for a tiny circle, beside it. */
function* along({ region, labelNear }: Contour, view: Viewport, halfWidth: number): Generator<Pixel> {
  const anchors = view.scale > 1.3 ? [visibleDisc(view).centre] : [labelNear ?? ZERO, ZERO];
  for (const anchor of anchors) {
    const frame = boundaryNear(region, anchor);
    if (!frame) return;
    const radius = view.radius / Math.abs(frame.curvature);
    for (let k = 0; radius > 0.6 * halfWidth && k < 48 && k * 9 < Math.PI * radius; k++) {
      const point = walkBoundary(frame, ((k % 2 ? k + 1 : -k) * 9) / view.radius);
      if (abs(point) < 1 || showsOutside(view)) yield toPixel(view, point);
    }
  }
  const nearest = boundaryNear(region, anchors[0])?.point;
  if (nearest && abs(nearest) < 1.02 && inView(view, toPixel(view, nearest)))
    yield* around(toPixel(view, nearest), halfWidth, 5);
}

function* besideTrace({ gamma }: Trace, view: Viewport, halfWidth: number): Generator<Pixel> {
  for (const share of [0, 1, 0.25, 0.75, 0.5]) {
    const k = 2 * Math.round(share * (gamma.length / 2 - 1));
    const pixel = toPixel(view, { re: gamma[k], im: gamma[k + 1] });
    if (inView(view, pixel)) yield* [...around(pixel, halfWidth, 4)].slice(0, DIRECTIONS.length);
  }
}

/** Gives every item's label the first place where it touches no point and no other label. `taken` is all of those. */
export function placeLabels(scene: Scene, view: Viewport): { labels: Label[]; taken: Box[] } {
  const points = [...scene.handles, ...scene.dots].map((item) => {
    const [x, y] = toPixel(view, item.gamma);
    const size = item.shape === ('drag' in item ? 'ring' : 'target') ? 14 : 'drag' in item ? 10 : 5;
    return { item, x, y, halfWidth: size, halfHeight: size };
  });
  const taken: Box[] = [...points];
  const labels: Label[] = [];
  // The outer scales are not to be written over.
  const onScales = ({ x, y, halfWidth, halfHeight }: Box) => {
    const [far, near] = [1, -1].map((sign) =>
      Math.hypot(Math.abs(x - view.x) + sign * halfWidth, Math.abs(y - view.y) + sign * halfHeight),
    );
    return view.rings > 0 && far > view.radius + 2 && near < view.radius + 16 * view.rings;
  };
  function place(
    item: Pick<Label, 'id' | 'tone' | 'literal'> & { label?: string },
    places: (halfWidth: number) => Iterable<Pixel>,
  ) {
    if (!item.label) return;
    const text = item.label.length > 40 ? `${item.label.slice(0, 39)}…` : item.label;
    const halfWidth = textWidth(text, FONT_SIZE) / 2 + 2;
    for (const [x, y] of places(halfWidth)) {
      const label = {
        id: item.id,
        tone: item.tone,
        literal: item.literal,
        text,
        x,
        y,
        halfWidth,
        halfHeight: HALF_HEIGHT,
      };
      if (!fitsView(view, label) || onScales(label) || taken.some((box) => overlaps(box, label))) continue;
      taken.push(label);
      return void labels.push(label);
    }
  }
  for (const { item, x, y, halfWidth: gap } of points) {
    if (inView(view, [x, y])) place(item, (halfWidth) => around([x, y], halfWidth, gap + 1));
  }
  for (const contour of scene.contours) place(contour, (halfWidth) => along(contour, view, halfWidth));
  for (const trace of scene.traces) place(trace, (halfWidth) => besideTrace(trace, view, halfWidth));
  return { labels, taken };
}

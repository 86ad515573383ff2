import { abs, abs2, complex, dot, toComplex, type Complex, type ComplexLike } from './complex.ts';
import { discriminant, hasBoundary, valueAt, type Region } from './region.ts';

/** A region's boundary, described from one of its points, which stays accurate as a circle flattens into a line. */
export interface BoundaryFrame {
  readonly point: Complex;
  /** Unit vector into the region. */
  readonly inward: Complex;
  /** 1/radius: positive for a disc, negative for the outside of one, 0 for a half-plane. */
  readonly curvature: number;
}

/** The boundary as seen from its point nearest to `near`. */
export function boundaryNear(region: Region, near: ComplexLike): BoundaryFrame | undefined {
  if (!hasBoundary(region)) return undefined;
  const root = Math.sqrt(discriminant(region));
  const gradient = toComplex(near).mul(region.a).add(region.b);
  const slope = abs(gradient);
  const inward = slope === 0 ? complex(1) : gradient.div(slope);
  const depth = slope + root === 0 ? 0 : valueAt(region, near) / (slope + root);
  return { point: toComplex(near).sub(inward.mul(depth)), inward, curvature: -region.a / root };
}

/** The boundary point an arc length `along` from the frame's point. */
export function walkBoundary({ point, inward, curvature }: BoundaryFrame, along: number): Complex {
  if (along === 0 || !Number.isFinite(curvature)) return point;
  const angle = curvature * along;
  const forward = curvature === 0 ? along : Math.sin(angle) / curvature;
  const sideways = curvature === 0 ? 0 : (2 * Math.sin(angle / 2) ** 2) / curvature;
  return point.add(inward.mul(sideways, forward));
}

/** How far the boundary runs, each way from the frame's point, within `radius` of the `near` that made the frame. */
export function reachWithin(frame: BoundaryFrame, near: ComplexLike, radius: number): number | undefined {
  const offset = frame.point.sub(near);
  const room = radius * radius - abs2(offset);
  if (room < 0) return undefined;
  if (!Number.isFinite(frame.curvature)) return 0;
  // distance² = offset² + chord²·(1 + curvature·offset·inward)
  const chord = Math.sqrt(room / Math.max(0, 1 + frame.curvature * dot(offset, frame.inward)));
  const bend = Math.abs(frame.curvature);
  return bend === 0 ? chord : (2 * Math.asin(Math.min(1, (chord * bend) / 2))) / bend;
}

/** The points where two boundaries cross. */
export function crossings(first: Region, second: Region): Complex[] {
  const flatness = (region: Region) => abs2(region.b) / (region.a * region.a);
  const [round, other] = flatness(first) <= flatness(second) ? [first, second] : [second, first];
  // Subtracting one form from the other leaves the straight line through both crossings.
  const weight = round.a === 0 ? 0 : other.a / round.a;
  const normal = toComplex(other.b).sub(toComplex(round.b).mul(weight));
  if (abs2(normal) === 0) return [];
  const foot = normal.mul(-(other.c - weight * round.c) / (2 * abs2(normal)));
  const direction = normal.mul(0, 1 / abs(normal));
  const half = dot(round.b, direction);
  const constant = valueAt(round, foot);
  if (round.a === 0) return half === 0 ? [] : [foot.add(direction.mul(-constant / (2 * half)))];
  const square = half * half - round.a * constant;
  if (square < 0) return [];
  return [1, -1].map((sign) => foot.add(direction.mul((-half + sign * Math.sqrt(square)) / round.a)));
}

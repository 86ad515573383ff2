import { abs2, complex, dot, toComplex, type Complex, type ComplexLike } from './complex.ts';
import { invert, ohmsToGammaMap, siemensToGammaMap, type Mobius } from './mobius.ts';

/**
 * The points where a·|Γ|² + 2·Re(conj(b)·Γ) + c ≥ 0: a disc, the outside of one, a half-plane, everything or nothing.
 * Unlike a centre and a radius, this knows its good side and survives becoming a straight line.
 */
export interface Region {
  readonly a: number;
  readonly b: ComplexLike;
  readonly c: number;
}

export interface Circle {
  readonly center: Complex;
  readonly radius: number;
}

export const valueAt = ({ a, b, c }: Region, point: ComplexLike): number => a * abs2(point) + 2 * dot(b, point) + c;

export const contains = (region: Region, gamma: ComplexLike): boolean => valueAt(region, gamma) >= 0;

export const complement = ({ a, b, c }: Region): Region => ({ a: -a, b: complex(-b.re, -b.im), c: -c });

export function disc(center: ComplexLike, radius: number): Region {
  return { a: -1, b: toComplex(center), c: radius * radius - abs2(center) };
}

export const UNIT_DISC = disc(complex(0), 1);

/** |b|² − a·c, which is (a·radius)². Negative where there is no boundary; a point's rounding error counts as 0. */
export function discriminant({ a, b, c }: Region): number {
  const value = abs2(b) - a * c;
  return value < 0 && value > -1e-12 * (abs2(b) + a * a) ? 0 : value;
}

/** False for the whole plane and for the empty region. */
export const hasBoundary = (region: Region): boolean =>
  discriminant(region) >= 0 && (region.a !== 0 || abs2(region.b) > 0);

/** The boundary as a circle; undefined for a straight line, or where there is no boundary. */
export function boundaryCircle(region: Region): Circle | undefined {
  const { a, b } = region;
  if (!hasBoundary(region) || a * a <= 1e-26 * abs2(b)) return undefined;
  return { center: complex(-b.re / a, -b.im / a), radius: Math.sqrt(discriminant(region)) / Math.abs(a) };
}

/** The points that `map` takes into `region`. It also holds for a constant map, such as Γ_in when S12 = 0. */
export function preimage({ a, b, c }: Region, map: Mobius): Region {
  const form = (top: Complex, bottom: Complex) => a * abs2(top) + 2 * dot(bottom.mul(b), top) + c * abs2(bottom);
  const linear = map.a.conjugate().mul(map.b.mul(a).add(map.d.mul(b)));
  const constant = map.c.conjugate().mul(map.b.mul(b.re, -b.im).add(map.d.mul(c)));
  return { a: form(map.a, map.c), b: linear.add(constant), c: form(map.b, map.d) };
}

/** Where `map` takes the points of `region`. */
export const image = (region: Region, map: Mobius): Region => preimage(region, invert(map));

const realPartAtLeast = (value: number): Region => ({ a: 0, b: complex(0.5), c: -value });

export const resistanceAtLeast = (ohms: number, referenceOhms: number): Region =>
  image(realPartAtLeast(ohms), ohmsToGammaMap(referenceOhms));

export const conductanceAtLeast = (siemens: number, referenceOhms: number): Region =>
  image(realPartAtLeast(siemens), siemensToGammaMap(referenceOhms));

export const reactanceAtLeast = (ohms: number, referenceOhms: number): Region =>
  image({ a: 0, b: complex(0, 0.5), c: -ohms }, ohmsToGammaMap(referenceOhms));

export const UPPER_HALF: Region = { a: 0, b: complex(0, 0.5), c: 0 };

/** Bounded by X = q·R: the inductive arc for q > 0, the capacitive one for q < 0. The same on every Z0. */
export const constantQ = (q: number): Region => disc(complex(0, -1 / q), Math.sqrt(1 + 1 / (q * q)));

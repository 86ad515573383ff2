import { Complex } from 'complex.js';

export { Complex };

/** What callers hand in and designs store: any object with `re` and `im`. */
export interface ComplexLike {
  readonly re: number;
  readonly im: number;
}

export const ZERO = new Complex(0, 0);
export const ONE = new Complex(1, 0);

export const complex = (re: number, im = 0): Complex => new Complex(re, im);
export const toComplex = (z: ComplexLike): Complex => (z instanceof Complex ? z : new Complex(z.re, z.im));
export const plain = ({ re, im }: ComplexLike): ComplexLike => ({ re, im });
export const conjugate = ({ re, im }: ComplexLike): Complex => new Complex(re, -im);

export const abs2 = ({ re, im }: ComplexLike): number => re * re + im * im;
export const abs = (z: ComplexLike): number => Math.sqrt(abs2(z));
export const distance = (a: ComplexLike, b: ComplexLike): number => Math.sqrt((a.re - b.re) ** 2 + (a.im - b.im) ** 2);
/** Re(conj(a)·b): the dot product of two points of the plane. */
export const dot = (a: ComplexLike, b: ComplexLike): number => a.re * b.re + a.im * b.im;
export const isFiniteComplex = ({ re, im }: ComplexLike): boolean => Number.isFinite(re) && Number.isFinite(im);

export const degreesOf = ({ re, im }: ComplexLike): number => (Math.atan2(im, re) * 180) / Math.PI;

export function polar(magnitude: number, degrees: number): Complex {
  // Whole quadrants are exact, so that 1∠180 is a short and not a tiny inductor.
  const quadrant = degrees / 90;
  if (Number.isInteger(quadrant)) {
    const turn = ((quadrant % 4) + 4) % 4;
    return new Complex([magnitude, 0, -magnitude, 0][turn], [0, magnitude, 0, -magnitude][turn]);
  }
  const radians = (degrees * Math.PI) / 180;
  return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
}

/** Decibels of a power ratio: 10·log10. */
export const toDb = (powerRatio: number): number => 10 * Math.log10(powerRatio);
export const fromDb = (db: number): number => 10 ** (db / 10);

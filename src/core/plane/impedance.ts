import { abs2, complex, Complex, conjugate, isFiniteComplex, ONE, toComplex, type ComplexLike } from './complex.ts';

/**
 * An impedance in ohms. An open circuit is the point at infinity, Γ = 1: every function here takes it as an
 * ordinary value, so no large number ever stands in for it.
 */
export type Ohms = ComplexLike;

export const OPEN: Complex = new Complex(Infinity, 0);
export const isOpen = (ohms: Ohms): boolean => !isFiniteComplex(ohms);

/** Only such an impedance can give or take power. */
export const hasResistance = (ohms: Ohms): boolean => !isOpen(ohms) && ohms.re > 0;

/** numerator/denominator, infinite where the denominator is 0. */
export function ratio(numerator: Complex, denominator: Complex): Complex {
  return denominator.isZero() ? OPEN : numerator.div(denominator);
}

/** Z ↔ Y. */
export const reciprocal = (value: ComplexLike): Complex => (isOpen(value) ? complex(0) : ratio(ONE, toComplex(value)));

/** Γ = (Z − Z0)/(Z + Z0). */
export function gammaOf(ohms: Ohms, referenceOhms: number): Complex {
  if (isOpen(ohms)) return ONE;
  return ratio(complex(ohms.re - referenceOhms, ohms.im), complex(ohms.re + referenceOhms, ohms.im));
}

/** Below this, 1 − |Γ|² is rounding error, and the point is on the rim. */
export const RIM_TOLERANCE = 1e-13;

/** Z = Z0·(1 + Γ)/(1 − Γ). */
export function ohmsOf(gamma: ComplexLike, referenceOhms: number): Complex {
  if (!isFiniteComplex(gamma)) return complex(-referenceOhms);
  const gap = (1 - gamma.re) ** 2 + gamma.im ** 2;
  if (gap === 0) return OPEN;
  const inside = 1 - abs2(gamma);
  const resistance = Math.abs(inside) < 1e-15 ? 0 : inside;
  return complex((referenceOhms * resistance) / gap, (referenceOhms * 2 * gamma.im) / gap);
}

/** Power-wave reflection against a source, (Z − conj(Z_S))/(Z + Z_S): 0 at a conjugate match. */
export function mismatchGamma(ohms: Ohms, sourceOhms: Ohms): Complex {
  if (isOpen(ohms) || isOpen(sourceOhms) || sourceOhms.re === 0) return ONE;
  const z = toComplex(ohms);
  return ratio(z.sub(conjugate(sourceOhms)), z.add(sourceOhms));
}

/** (1 + |Γ|)/(1 − |Γ|): infinite on the rim, undefined outside it. */
export function vswrOf(magnitude: number): number | undefined {
  if (!(magnitude <= 1 + RIM_TOLERANCE)) return undefined;
  return magnitude >= 1 - RIM_TOLERANCE ? Infinity : (1 + magnitude) / (1 - magnitude);
}

export const magnitudeOfVswr = (vswr: number): number => (vswr === Infinity ? 1 : (vswr - 1) / (vswr + 1));

/** −20·log10|Γ|. A |Γ| that is only rounding error counts as a perfect match. */
export const returnLossDb = (magnitude: number): number => (magnitude < 1e-9 ? Infinity : -20 * Math.log10(magnitude));

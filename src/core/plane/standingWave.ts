import { abs, degreesOf, polar, toComplex, type Complex, type ComplexLike } from './complex.ts';

export const SPEED_OF_LIGHT = 299_792_458;

export const wavelengthMeters = (frequencyHz: number, velocityFactor = 1): number =>
  (SPEED_OF_LIGHT * velocityFactor) / frequencyHz;

/** Γ seen `wavelengths` along a lossless line toward the generator: Γ·e^(−j4π·d/λ), clockwise on the chart. */
export function towardGenerator(gamma: ComplexLike, wavelengths: number): Complex {
  return toComplex(gamma).mul(polar(1, -720 * wavelengths));
}

/** Folds a length into [0, ½) wavelengths, one turn of the chart. Rounding error just short of a turn becomes 0. */
export function withinHalfWave(wavelengths: number): number {
  const folded = wavelengths - Math.floor(wavelengths * 2) / 2;
  return folded > 0.5 - 1e-12 ? 0 : folded;
}

/** Wavelengths toward the generator to the first voltage maximum (∠Γ = 0) and minimum. None on a matched line. */
export function voltageExtremes(gamma: ComplexLike): { maximum: number; minimum: number } | undefined {
  if (abs(gamma) < 1e-9 || !Number.isFinite(abs(gamma))) return undefined;
  const turn = degreesOf(gamma) / 720;
  return { maximum: withinHalfWave(turn), minimum: withinHalfWave(turn + 0.25) };
}

/** |V| and |I|·Z0 at a distance from the load end, for an incident wave of 1 there: |e^(γd) ± Γ·e^(−γd)|. */
export function standingWave(gamma: ComplexLike, wavelengths: number, nepers = 0) {
  const reflected = towardGenerator(gamma, wavelengths).mul(Math.exp(-2 * nepers));
  return { voltage: Math.exp(nepers) * abs(reflected.add(1)), current: Math.exp(nepers) * abs(reflected.sub(1)) };
}

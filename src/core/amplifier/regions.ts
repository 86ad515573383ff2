import type { SMatrix } from '../network/twoPort.ts';
import { abs2, conjugate, fromDb, ONE, toComplex, ZERO, type ComplexLike } from '../plane/complex.ts';
import { magnitudeOfVswr } from '../plane/impedance.ts';
import { centredOn } from '../plane/mobius.ts';
import { discriminant, disc, image, type Region } from '../plane/region.ts';
import type { Device } from './device.ts';
import { stabilityOf, stabilityRegion } from './stability.ts';

/** Where weight·(1 − |Γ|²) ≥ level·form(Γ). Every gain and noise circle has this shape. */
function outweighs(weight: number, level: number, { a, b, c }: Region): Region {
  return { a: -weight - level * a, b: toComplex(b).mul(-level), c: weight - level * c };
}

/** |offset − slope·Γ|² as a form. */
function squaredGap(offset: ComplexLike, slope: ComplexLike): Region {
  return { a: abs2(slope), b: conjugate(slope).mul(offset).neg(), c: abs2(offset) };
}

/**
 * At least that available gain (source plane) or operating gain (load plane); undefined above the maximum. The gain
 * is |S21|²·(1 − |Γ|²) over the stability form. It passes through infinity at the stability circle, so the region
 * takes in the unstable terminations too.
 */
export function gainRegion(device: SMatrix, kind: 'available' | 'operating', gainDb: number): Region | undefined {
  const gain = fromDb(gainDb);
  const { maxAvailableGain = Infinity } = stabilityOf(device);
  if (!(gain <= maxAvailableGain * (1 + 1e-12)) || abs2(device.s21) === 0) return undefined;
  const region = outweighs(abs2(device.s21), gain, stabilityRegion(device, kind === 'available' ? 'source' : 'load'));
  return region.a < 0 && discriminant(region) < 0 ? undefined : region;
}

/** At most that noise figure; undefined below NF_min or without noise data. */
export function noiseRegion({ noise, referenceOhms }: Device, noiseFigureDb: number): Region | undefined {
  if (!noise || !(noiseFigureDb >= noise.nfMinDb)) return undefined;
  const excess = (fromDb(noiseFigureDb) - fromDb(noise.nfMinDb)) * abs2(ONE.add(noise.gammaOpt));
  return outweighs(excess, (4 * noise.rnOhms) / referenceOhms, squaredGap(noise.gammaOpt, ONE));
}

/** The terminations that give at most that VSWR against a port whose reflection is `gammaPort`. */
export function mismatchRegion(gammaPort: ComplexLike, vswr: number): Region {
  if (!(vswr >= 1)) throw new RangeError(`vswr must be at least 1, not ${vswr}.`);
  return image(disc(ZERO, magnitudeOfVswr(vswr)), centredOn(conjugate(gammaPort)));
}

/** Where factor·(1 − |Γ|²)/|1 − Γ_port·Γ|² ≥ gain: with Γ_port = S11 or S22 and factor 1, a unilateral gain circle. */
export function portGainRegion(gammaPort: ComplexLike, gain: number, factor = 1): Region {
  return outweighs(factor, gain, squaredGap(ONE, gammaPort));
}

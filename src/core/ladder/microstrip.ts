import { findRoot } from '../numeric/search.ts';

export interface Substrate {
  readonly permittivity: number;
  readonly heightMeters: number;
  readonly copperMeters: number;
}

const FREE_SPACE_OHMS = 376.730313668;

/** Hammerstad and Jensen state 0.2 % for 0.01 ≤ w/h ≤ 100 and ε_r ≤ 128. */
export const WIDTH_RATIO_RANGE = [0.01, 100] as const;
export const MAX_PERMITTIVITY = 128;

function airOhms(u: number): number {
  const shape = 6 + (2 * Math.PI - 6) * Math.exp(-((30.666 / u) ** 0.7528));
  return (FREE_SPACE_OHMS / (2 * Math.PI)) * Math.log(shape / u + Math.sqrt(1 + 4 / (u * u)));
}

function thinStripPermittivity(u: number, permittivity: number): number {
  const a = 1 + Math.log((u ** 4 + (u / 52) ** 2) / (u ** 4 + 0.432)) / 49 + Math.log(1 + (u / 18.1) ** 3) / 18.7;
  const b = 0.564 * ((permittivity - 0.9) / (permittivity + 3)) ** 0.053;
  return (permittivity + 1) / 2 + ((permittivity - 1) / 2) * (1 + 10 / u) ** (-a * b);
}

/** Quasi-static Z0 and ε_eff for u = w/h (Hammerstad and Jensen, 1980), with their widening for thick copper. */
export function analyzeMicrostrip(u: number, { permittivity, heightMeters, copperMeters }: Substrate) {
  const t = copperMeters / heightMeters;
  const inAir = t === 0 ? 0 : (t / Math.PI) * Math.log(1 + (4 * Math.E * Math.tanh(Math.sqrt(6.517 * u)) ** 2) / t);
  const onSubstrate = (inAir * (1 + 1 / Math.cosh(Math.sqrt(permittivity - 1)))) / 2;
  const thin = thinStripPermittivity(u + onSubstrate, permittivity);
  return {
    z0Ohms: airOhms(u + onSubstrate) / Math.sqrt(thin),
    effectivePermittivity: thin * (airOhms(u + inAir) / airOhms(u + onSubstrate)) ** 2,
  };
}

/** The strip with this Z0; undefined outside the model's range of validity. */
export function designMicrostrip(z0Ohms: number, substrate: Substrate) {
  if (substrate.permittivity > MAX_PERMITTIVITY) return undefined;
  const [low, high] = WIDTH_RATIO_RANGE.map(Math.log);
  const root = findRoot((x) => analyzeMicrostrip(Math.exp(x), substrate).z0Ohms - z0Ohms, low, high);
  if (root === undefined) return undefined;
  const { effectivePermittivity } = analyzeMicrostrip(Math.exp(root), substrate);
  return {
    widthMeters: Math.exp(root) * substrate.heightMeters,
    effectivePermittivity,
    velocityFactor: 1 / Math.sqrt(effectivePermittivity),
  };
}

import { toComplexS, type SMatrix } from '../network/twoPort.ts';
import { abs, abs2, toDb, ZERO, type Complex } from '../plane/complex.ts';
import { preimage, UNIT_DISC, type Region } from '../plane/region.ts';
import { deltaOf, throughDevice, type Plane } from './device.ts';

/** The terminations in `plane` that keep |Γ| at the other port at or below 1. */
export const stabilityRegion = (device: SMatrix, plane: Plane): Region =>
  preimage(UNIT_DISC, throughDevice(device, plane));

/** x/y, taking 0/0 as 1: a lossless port that nothing couples to sits exactly on the edge of stability. */
const quotient = (x: number, y: number) => (x === 0 && y === 0 ? 1 : x / y);

export function stabilityOf(device: SMatrix) {
  const { s11, s12, s21, s22 } = toComplexS(device);
  const delta = deltaOf(device);
  const loop = abs(s12) * abs(s21);
  const c1 = s11.sub(delta.mul(s22.conjugate()));
  const c2 = s22.sub(delta.mul(s11.conjugate()));
  /** 2K·|S12·S21|, which stays finite when S12 = 0. */
  const rollett = 1 - abs2(s11) - abs2(s22) + abs2(delta);
  const mu = quotient(1 - abs2(s11), abs(c2) + loop);
  const muPrime = quotient(1 - abs2(s22), abs(c1) + loop);
  const unconditional = mu > 1 && muPrime > 1;
  return {
    delta,
    c1,
    c2,
    /** Rollett's K; infinite for a one-way device. */
    k: quotient(rollett, 2 * loop),
    /** Distance from the chart's centre to the nearest unstable load (Edwards and Sinsky). */
    mu,
    /** The same for the source. */
    muPrime,
    unconditional,
    /** MAG = |S21/S12|·(K − √(K² − 1)), in a form that holds at S12 = 0. Only with unconditional stability. */
    maxAvailableGain: unconditional
      ? (2 * abs2(s21)) / (rollett + Math.sqrt(Math.max(0, rollett ** 2 - 4 * loop ** 2)))
      : undefined,
    /** MSG = |S21/S12|. */
    maxStableGain: s12.isZero() ? undefined : abs(s21) / abs(s12),
  };
}

export type Stability = ReturnType<typeof stabilityOf>;

/** MAG where there is one, and otherwise MSG. */
export const bestGainDb = ({ maxAvailableGain, maxStableGain }: Stability): number =>
  toDb(maxAvailableGain ?? maxStableGain ?? NaN);

/** The terminations that match both ports at once: Γ = 2·conj(C)/(B + √(B² − 4|C|²)). */
export function conjugateMatch(device: SMatrix): { gammaSource: Complex; gammaLoad: Complex } | undefined {
  const { delta, c1, c2, unconditional } = stabilityOf(device);
  if (!unconditional) return undefined;
  const root = (c: Complex, difference: number) => {
    const b = 1 + difference - abs2(delta);
    return c.isZero() ? ZERO : c.conjugate().mul(2 / (b + Math.sqrt(Math.max(0, b * b - 4 * abs2(c)))));
  };
  const difference = abs2(device.s11) - abs2(device.s22);
  return { gammaSource: root(c1, difference), gammaLoad: root(c2, -difference) };
}

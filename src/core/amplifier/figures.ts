import { toComplexS, type SMatrix } from '../network/twoPort.ts';
import { abs, abs2, fromDb, ONE, toComplex, toDb, type ComplexLike } from '../plane/complex.ts';
import { RIM_TOLERANCE, vswrOf } from '../plane/impedance.ts';
import { applyMap } from '../plane/mobius.ts';
import { throughDevice, type Device, type Plane } from './device.ts';
import { stabilityOf } from './stability.ts';

/** A figure that does not exist, such as a gain into a negative resistance, is undefined. */
export interface AmplifierFigures {
  readonly k: number;
  readonly mu: number;
  readonly gammaIn: ComplexLike;
  readonly gammaOut: ComplexLike;
  readonly transducerGainDb: number | undefined;
  readonly availableGainDb: number | undefined;
  readonly operatingGainDb: number | undefined;
  readonly noiseFigureDb: number | undefined;
  /** Of Γ_in against Γ_S: what the source sees through a lossless network. */
  readonly inputVswr: number | undefined;
  readonly outputVswr: number | undefined;
}

/** 1 − |Γ|², the share of incident power that a termination takes. */
function absorbed(gamma: ComplexLike): number {
  const share = 1 - abs2(gamma);
  return Math.abs(share) < RIM_TOLERANCE ? 0 : share;
}

/** Γ_in for a load, or Γ_out for a source. */
export function farReflection(device: SMatrix, plane: Plane, gamma: ComplexLike) {
  const oneWay = abs2(device.s12) * abs2(device.s21) === 0;
  if (oneWay) return toComplex(plane === 'load' ? device.s11 : device.s22);
  return applyMap(throughDevice(device, plane), gamma);
}

/** |Γ_a − conj(Γ_b)|/|1 − Γ_a·Γ_b|: 0 at a conjugate match. */
export function mismatchBetween(a: ComplexLike, b: ComplexLike): number {
  const apart = Math.hypot(a.re - b.re, a.im + b.im);
  const loop = abs(ONE.sub(toComplex(a).mul(b)));
  return apart === 0 && loop === 0 ? 1 : apart / loop;
}

/** F = F_min + 4·r_n·|Γ_S − Γ_opt|²/((1 − |Γ_S|²)·|1 + Γ_opt|²). */
export function noiseFigureDb({ noise, referenceOhms }: Device, gammaSource: ComplexLike): number | undefined {
  if (!noise || !(absorbed(gammaSource) > 0)) return undefined;
  const excess = (4 * noise.rnOhms * abs2(toComplex(gammaSource).sub(noise.gammaOpt))) / referenceOhms;
  if (excess === 0) return noise.nfMinDb;
  return toDb(fromDb(noise.nfMinDb) + excess / (absorbed(gammaSource) * abs2(ONE.add(noise.gammaOpt))));
}

function gainDb(top: number, bottom: number): number | undefined {
  return top >= 0 && bottom > 0 && top < Infinity ? toDb(top / bottom) : undefined;
}

/** The bilateral figures of a device between two terminations. */
export function amplifierFigures(device: Device, gammaSource: ComplexLike, gammaLoad: ComplexLike): AmplifierFigures {
  const { s11, s12, s21, s22 } = toComplexS(device);
  const { k, mu } = stabilityOf(device);
  const gammaIn = farReflection(device, 'load', gammaLoad);
  const gammaOut = farReflection(device, 'source', gammaSource);
  const input = ONE.sub(s11.mul(gammaSource));
  const output = ONE.sub(s22.mul(gammaLoad));
  const loop = input.mul(output).sub(s12.mul(s21).mul(gammaSource).mul(gammaLoad));
  const [fromSource, intoLoad] = [absorbed(gammaSource), absorbed(gammaLoad)];
  const passive = fromSource >= 0 && intoLoad >= 0;
  return {
    k,
    mu,
    gammaIn,
    gammaOut,
    transducerGainDb: passive ? gainDb(abs2(s21) * fromSource * intoLoad, abs2(loop)) : undefined,
    availableGainDb: gainDb(abs2(s21) * fromSource, abs2(input) * absorbed(gammaOut)),
    operatingGainDb: gainDb(abs2(s21) * intoLoad, abs2(output) * absorbed(gammaIn)),
    noiseFigureDb: noiseFigureDb(device, gammaSource),
    inputVswr: fromSource < 0 ? undefined : vswrOf(mismatchBetween(gammaIn, gammaSource)),
    outputVswr: intoLoad < 0 ? undefined : vswrOf(mismatchBetween(gammaOut, gammaLoad)),
  };
}

/** U = |S11·S12·S21·S22|/((1 − |S11|²)(1 − |S22|²)); the true G_T is within 1/(1 ± U)² of the one-way estimate. */
export function unilateralMerit({ s11, s12, s21, s22 }: SMatrix) {
  if (abs2(s11) >= 1 || abs2(s22) >= 1) return undefined;
  const u = (abs(s11) * abs(s12) * abs(s21) * abs(s22)) / (absorbed(s11) * absorbed(s22));
  return { u, lowDb: -2 * toDb(1 + u), highDb: u < 1 ? -2 * toDb(1 - u) : Infinity };
}

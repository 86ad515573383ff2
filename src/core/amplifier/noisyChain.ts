import { chainOfS, sOfChain, type Chain } from '../network/twoPort.ts';
import { abs2, complex, fromDb, isFiniteComplex, ONE, toDb, ZERO, type Complex } from '../plane/complex.ts';
import { gammaOf, ohmsOf, reciprocal } from '../plane/impedance.ts';
import { compose, type Mobius } from '../plane/mobius.ts';
import type { Device } from './device.ts';

/** A 2×2 complex matrix [a, b; c, d]. */
export type Matrix = Mobius;

/** A two-port as its ABCD matrix and the correlation matrix of its input noise voltage and current, in units of 4kT₀. */
export interface NoisyChain {
  readonly abcd: Matrix;
  /** Undefined where the noise is not known. */
  readonly noise: Matrix | undefined;
}

export const mapMatrix = ({ a, b, c, d }: Matrix, f: (entry: Complex) => Complex): Matrix => ({
  a: f(a),
  b: f(b),
  c: f(c),
  d: f(d),
});

export const addMatrices = (x: Matrix, y: Matrix): Matrix => ({
  a: x.a.add(y.a),
  b: x.b.add(y.b),
  c: x.c.add(y.c),
  d: x.d.add(y.d),
});

/** M·C·Mᴴ: a correlation matrix after its sources have gone through M. */
export function transformNoise(m: Matrix, noise: Matrix): Matrix {
  const adjoint = mapMatrix({ a: m.a, b: m.c, c: m.b, d: m.d }, (entry) => entry.conjugate());
  return compose(compose(m, noise), adjoint);
}

const divided = (chain: Chain) => mapMatrix(chain, (entry) => entry.div(chain.scale));

/** C = [R_n, (F_min − 1)/2 − R_n·conj(Y_opt); its conjugate, R_n·|Y_opt|²] (Hillbrand and Russer). */
export function chainOfDevice(device: Device): NoisyChain {
  const abcd = divided(chainOfS(device, device.referenceOhms, device.referenceOhms));
  if (!device.noise) return { abcd, noise: undefined };
  const { nfMinDb, gammaOpt, rnOhms } = device.noise;
  const optimum = reciprocal(ohmsOf(gammaOpt, device.referenceOhms));
  const cross = complex((fromDb(nfMinDb) - 1) / 2).sub(optimum.conjugate().mul(rnOhms));
  return { abcd, noise: { a: complex(rnOhms), b: cross, c: cross.conjugate(), d: complex(rnOhms * abs2(optimum)) } };
}

/** A passive network at 290 K: C = (A·P·Aᴴ − P)/2, where P swaps voltage and current. */
export function passiveChain(chain: Chain): NoisyChain {
  const abcd = divided(chain);
  const half = complex(0.5);
  const swap = { a: ZERO, b: half, c: half, d: ZERO };
  return {
    abcd,
    noise: addMatrices(
      transformNoise(abcd, swap),
      mapMatrix(swap, (entry) => entry.neg()),
    ),
  };
}

/** C = C₁ + A₁·C₂·A₁ᴴ. */
export function cascadeNoisy(first: NoisyChain, second: NoisyChain): NoisyChain {
  return {
    abcd: compose(first.abcd, second.abcd),
    noise: first.noise && second.noise && addMatrices(first.noise, transformNoise(first.abcd, second.noise)),
  };
}

function noiseParametersOf({ a, b, d }: Matrix, referenceOhms: number) {
  const rnOhms = Math.max(0, a.re);
  // R_n·G_opt, which stays finite as R_n goes to 0.
  const product = Math.sqrt(Math.max(0, rnOhms * d.re - b.im ** 2));
  const nfMinDb = toDb(Math.max(1, 1 + 2 * (b.re + product)));
  if (rnOhms < 1e-12 * referenceOhms) return { nfMinDb, rnOhms: 0, gammaOpt: ZERO };
  return { nfMinDb, rnOhms, gammaOpt: gammaOf(reciprocal(complex(product / rnOhms, b.im / rnOhms)), referenceOhms) };
}

/** Back to S and noise parameters; undefined where nothing gets through, so that there is no ABCD matrix. */
export function deviceOfChain({ abcd, noise }: NoisyChain, referenceOhms: number): Device | undefined {
  const s = sOfChain({ ...abcd, scale: ONE }, referenceOhms);
  if (!Object.values(s).every(isFiniteComplex)) return undefined;
  const known = noise && [noise.a, noise.b, noise.d].every(isFiniteComplex);
  // Rounding leaves a trace of feedback in a one-way device.
  const s12 = abs2(s.s12) * abs2(s.s21) < 1e-28 ? ZERO : s.s12;
  return { ...s, s12, referenceOhms, noise: known ? noiseParametersOf(noise, referenceOhms) : undefined };
}

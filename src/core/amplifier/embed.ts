import { complex, ONE, ZERO, type Complex } from '../plane/complex.ts';
import { compose, determinant, invert } from '../plane/mobius.ts';
import type { Device } from './device.ts';
import { addMatrices, chainOfDevice, deviceOfChain, mapMatrix, transformNoise, type NoisyChain } from './noisyChain.ts';

/**
 * Where a part can go round a device. Each changes the port variables x = (V1, I1, V2, I2) seen inside it by
 * x ← x − w·acts·(senses·x), with w the part's Z if it is in series and its Y if not.
 */
const POSITIONS = {
  seriesInput: { acts: [1, 0, 0, 0], senses: [0, 1, 0, 0], inSeries: true },
  shuntInput: { acts: [0, 1, 0, 0], senses: [1, 0, 0, 0], inSeries: false },
  seriesOutput: { acts: [0, 0, 1, 0], senses: [0, 0, 0, 1], inSeries: true },
  shuntOutput: { acts: [0, 0, 0, 1], senses: [0, 0, 1, 0], inSeries: false },
  commonLead: { acts: [1, 0, 1, 0], senses: [0, 1, 0, 1], inSeries: true },
  feedback: { acts: [0, 1, 0, -1], senses: [1, 0, -1, 0], inSeries: false },
};

export type Position = keyof typeof POSITIONS;
export const POSITION_NAMES = Object.keys(POSITIONS) as Position[];

/** A resistor of `value` ohms; in the common (source or emitter) lead, an inductor of `value` henries. */
export interface DevicePart {
  readonly position: Position;
  readonly value: number;
}

function addPart({ abcd, noise }: NoisyChain, { position, value }: DevicePart, frequencyHz: number): NoisyChain {
  const { acts, senses, inSeries } = POSITIONS[position];
  const w =
    position === 'commonLead' ? complex(0, 2 * Math.PI * frequencyHz * value) : complex(inSeries ? value : 1 / value);
  // The two-port is two equations, row·x = a noise source. The part's thermal noise enters where the part acts.
  const rows = [
    [ONE, ZERO, abcd.a.neg(), abcd.b],
    [ZERO, ONE, abcd.c.neg(), abcd.d],
  ];
  const [p, q] = rows.map((row) => row.reduce((sum, entry, k) => sum.add(entry.mul(acts[k])), ZERO));
  const changed = (row: Complex[], effect: Complex) => row.map((entry, k) => entry.sub(effect.mul(w).mul(senses[k])));
  const [top, bottom] = [changed(rows[0], p), changed(rows[1], q)];
  const inputs = { a: top[0], b: top[1], c: bottom[0], d: bottom[1] };
  const solve = mapMatrix(invert(inputs), (entry) => entry.div(determinant(inputs)));
  const thermal = transformNoise({ a: p, b: ZERO, c: q, d: ZERO }, { a: complex(w.re), b: ZERO, c: ZERO, d: ZERO });
  return {
    abcd: compose(solve, { a: top[2].neg(), b: top[3], c: bottom[2].neg(), d: bottom[3] }),
    noise: noise && transformNoise(solve, addMatrices(noise, thermal)),
  };
}

/** The device with parts round it, each outside the ones before. Undefined if S21 = 0. */
export function embed(device: Device, parts: readonly DevicePart[], frequencyHz: number): Device | undefined {
  if (parts.length === 0) return device;
  const chain = parts.reduce((inner, part) => addPart(inner, part, frequencyHz), chainOfDevice(device));
  return deviceOfChain(chain, device.referenceOhms);
}

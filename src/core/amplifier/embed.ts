import { complex, ONE, ZERO, type Complex } from '../plane/complex.ts';
import { compose, determinant, invert } from '../plane/mobius.ts';
import type { Device } from './device.ts';
import { addMatrices, chainOfDevice, deviceOfChain, mapMatrix, transformNoise, type NoisyChain } from './noisyChain.ts';
import { POSITIONS, type DevicePart } from './positions.ts';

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

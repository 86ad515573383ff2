import { noiseAt, sParametersAt, type NoiseParameters, type SampledNetwork } from '../network/network.ts';
import { renormalize } from '../network/convert.ts';
import { toComplexS, type SMatrix } from '../network/twoPort.ts';
import { complex, ONE, type Complex } from '../plane/complex.ts';
import { applyMap, changeReference, type Mobius } from '../plane/mobius.ts';

/** A two-port at one frequency. Every Γ that goes with it is on `referenceOhms`. */
export interface Device extends SMatrix {
  readonly referenceOhms: number;
  readonly noise?: NoiseParameters;
}

export type Plane = 'source' | 'load';
export const otherPlane = (plane: Plane): Plane => (plane === 'source' ? 'load' : 'source');

/** Δ = S11·S22 − S12·S21. */
export function deltaOf(device: SMatrix): Complex {
  const { s11, s12, s21, s22 } = toComplexS(device);
  return s11.mul(s22).sub(s12.mul(s21));
}

/** A termination in `plane` ↦ the reflection at the other port: Γ_L ↦ Γ_in = (S11 − Δ·Γ_L)/(1 − S22·Γ_L), or Γ_S ↦ Γ_out. */
export function throughDevice(device: SMatrix, plane: Plane): Mobius {
  const { s11, s22 } = toComplexS(device);
  const [near, far] = plane === 'load' ? [s22, s11] : [s11, s22];
  return { a: deltaOf(device).neg(), b: far, c: near.neg(), d: ONE };
}

export function deviceAt(network: SampledNetwork, frequencyHz: number, referenceOhms: number): Device {
  const [[s11, s12], [s21, s22]] = sParametersAt(network, frequencyHz, referenceOhms);
  return { s11, s12, s21, s22, referenceOhms, noise: noiseAt(network, frequencyHz, referenceOhms) };
}

/** The same device on another reference; undefined in the rare case that it has no S-parameters there. */
export function onReference(device: Device, referenceOhms: number): Device | undefined {
  if (device.referenceOhms === referenceOhms) return device;
  const s = Float64Array.from([device.s11, device.s12, device.s21, device.s22].flatMap(({ re, im }) => [re, im]));
  const from = complex(device.referenceOhms);
  if (!renormalize(s, [from, from], referenceOhms)) return undefined;
  const [s11, s12, s21, s22] = [0, 2, 4, 6].map((at) => complex(s[at], s[at + 1]));
  const map = changeReference(device.referenceOhms, referenceOhms);
  const noise = device.noise && { ...device.noise, gammaOpt: applyMap(map, device.noise.gammaOpt) };
  return { s11, s12, s21, s22, referenceOhms, noise };
}

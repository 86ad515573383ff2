import type { Element } from '../ladder/element.ts';
import { ladderChain, ohmsThrough } from '../ladder/solve.ts';
import type { Chain } from '../network/twoPort.ts';
import { complex, type ComplexLike } from '../plane/complex.ts';
import { gammaOf, returnLossDb, type Ohms } from '../plane/impedance.ts';
import { determinant } from '../plane/mobius.ts';
import type { Device, Plane } from './device.ts';
import { amplifierFigures, mismatchBetween } from './figures.ts';
import { cascadeNoisy, chainOfDevice, deviceOfChain, passiveChain } from './noisyChain.ts';

/** One side of an amplifier: what lies outside, and the network from there to the device, in that order. */
export interface Side {
  readonly outerOhms: Ohms;
  readonly elements: readonly Element[];
}

export const presentedGamma = (
  { outerOhms, elements }: Side,
  frequencyHz: number,
  referenceOhms: number,
): ComplexLike => gammaOf(ohmsThrough(outerOhms, elements, frequencyHz), referenceOhms);

/** The same two-port with its ports exchanged. */
const turnedRound = (chain: Chain): Chain => ({
  ...chain,
  a: chain.d,
  d: chain.a,
  scale: chain.scale.isZero() ? complex(0) : determinant(chain).div(chain.scale),
});

/** Input network, device and output network as one noisy two-port. Undefined where a network lets nothing through. */
export function wholeAmplifier(device: Device, input: Side, output: Side, frequencyHz: number): Device | undefined {
  if (input.elements.length + output.elements.length === 0) return device;
  const before = passiveChain(turnedRound(ladderChain(input.elements, frequencyHz)));
  const after = passiveChain(ladderChain(output.elements, frequencyHz));
  return deviceOfChain(cascadeNoisy(cascadeNoisy(before, chainOfDevice(device)), after), device.referenceOhms);
}

/** The figures at the device's own ports, and those of the whole amplifier between what lies outside it. */
export function evaluateAmplifier(device: Device, input: Side, output: Side, frequencyHz: number) {
  const { referenceOhms } = device;
  const [gammaSource, gammaLoad] = [input, output].map((side) => presentedGamma(side, frequencyHz, referenceOhms));
  const whole = wholeAmplifier(device, input, output, frequencyHz);
  const [outerSource, outerLoad] = [input, output].map((side) => gammaOf(side.outerOhms, referenceOhms));
  return {
    gammaSource,
    gammaLoad,
    atDevice: amplifierFigures(device, gammaSource, gammaLoad),
    outerSource,
    outerLoad,
    whole,
    overall: whole && amplifierFigures(whole, outerSource, outerLoad),
  };
}

export type AmplifierPoint = ReturnType<typeof evaluateAmplifier>;

export const terminationIn = (point: AmplifierPoint, plane: Plane): ComplexLike =>
  plane === 'source' ? point.gammaSource : point.gammaLoad;

/** The whole amplifier's input and output return loss, against what lies outside it. */
export function portReturnLossesDb({ overall, outerSource, outerLoad }: AmplifierPoint): (number | undefined)[] {
  if (!overall) return [undefined, undefined];
  return [mismatchBetween(overall.gammaIn, outerSource), mismatchBetween(overall.gammaOut, outerLoad)].map(
    returnLossDb,
  );
}

import { findRoot, linspace } from '../numeric/search.ts';
import { ohmsToGammaMap, siemensToGammaMap } from '../plane/mobius.ts';
import { boundaryCircle, conductanceAtLeast, preimage, resistanceAtLeast, type Region } from '../plane/region.ts';
import type { Device, Plane } from './device.ts';
import { embed } from './embed.ts';
import { withPart, type DevicePart, type Position } from './positions.ts';
import { stabilityOf, stabilityRegion } from './stability.ts';

export interface DeviceSample {
  readonly frequencyHz: number;
  readonly device: Device;
}

const PADS: Partial<Record<Position, { plane: Plane; inSeries: boolean }>> = {
  seriesInput: { plane: 'source', inSeries: true },
  shuntInput: { plane: 'source', inSeries: false },
  seriesOutput: { plane: 'load', inSeries: true },
  shuntOutput: { plane: 'load', inSeries: false },
};

/** Behind a series R the device sees only Re Z ≥ R, and behind a shunt one only Re Y ≥ G: that region, and its plane. */
export function padRegion(
  { position, value }: DevicePart,
  referenceOhms: number,
): { plane: Plane; region: Region } | undefined {
  const pad = PADS[position];
  if (!pad) return undefined;
  const region = pad.inSeries ? resistanceAtLeast(value, referenceOhms) : conductanceAtLeast(1 / value, referenceOhms);
  return { plane: pad.plane, region };
}

/** The right-hand edge of the unstable disc in the Z or Y plane; infinite if the open (or short) is itself unstable. */
function leastRealPart(device: Device, plane: Plane, inSeries: boolean): number {
  const map = (inSeries ? ohmsToGammaMap : siemensToGammaMap)(device.referenceOhms);
  const stable = preimage(stabilityRegion(device, plane), map);
  if (!(stable.a > 0)) return Infinity;
  const unstable = boundaryCircle(stable);
  return unstable ? Math.max(0, unstable.center.re + unstable.radius) : 0;
}

/** Whether the device with these parts is unconditionally stable at every sample. */
function isStable(samples: readonly DeviceSample[], parts: readonly DevicePart[]): boolean {
  return samples.every(({ device, frequencyHz }) => {
    const embedded = embed(device, parts, frequencyHz);
    return embedded !== undefined && stabilityOf(embedded).unconditional;
  });
}

/** Whether the faintest resistor here will do, as for a device with a lossless port, which is on the very edge. */
export function anyValueWillDo(samples: readonly DeviceSample[], position: Position, parts: readonly DevicePart[]) {
  const value = samples[0].device.referenceOhms * (PADS[position]?.inSeries ? 1e-5 : 1e5);
  return position !== 'commonLead' && isStable(samples, withPart(parts, { position, value }));
}

/** Feedback has no closed form and can stabilise within a window only, so scan from no effect to a strong one. */
function scanFor(samples: readonly DeviceSample[], position: Position, parts: readonly DevicePart[]) {
  const { device, frequencyHz } = samples[samples.length - 1];
  const valueAt = (strength: number) =>
    position === 'commonLead'
      ? (device.referenceOhms * 10 ** strength) / (2 * Math.PI * frequencyHz)
      : device.referenceOhms / 10 ** strength;
  const sign = (strength: number) =>
    isStable(samples, withPart(parts, { position, value: valueAt(strength) })) ? 1 : -1;
  const strengths = linspace(-5, 1, 361);
  const first = strengths.findIndex((strength) => sign(strength) > 0);
  if (first < 0) return undefined;
  return valueAt(findRoot(sign, strengths[first - 1] ?? -12, strengths[first]) ?? strengths[first]);
}

/**
 * The value at this position that, with the `parts` already there, just makes the device unconditionally stable at
 * every sample; undefined if no value can. The samples must include one that is not stable already.
 */
export function stabilizingValue(
  samples: readonly DeviceSample[],
  position: Position,
  parts: readonly DevicePart[] = [],
): number | undefined {
  const pad = PADS[position];
  if (!pad) return scanFor(samples, position, parts);
  const needed = samples.reduce((most, { device, frequencyHz }) => {
    const embedded = embed(device, parts, frequencyHz);
    return Math.max(most, embedded ? leastRealPart(embedded, pad.plane, pad.inSeries) : Infinity);
  }, 0);
  if (needed === Infinity || needed === 0) return undefined;
  return pad.inSeries ? needed : 1 / needed;
}

/** The value to three figures, rounded to the stable side where that side is wide enough. */
export function safeValue(
  samples: readonly DeviceSample[],
  { position, value }: DevicePart,
  parts: readonly DevicePart[] = [],
): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
  const candidates = [Math.round, Math.floor, Math.ceil].map((round) =>
    Number((round(value / unit) * unit).toPrecision(3)),
  );
  return candidates.find((candidate) => isStable(samples, withPart(parts, { position, value: candidate }))) ?? value;
}

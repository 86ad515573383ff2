import type { DevicePart } from '../../core/amplifier/positions.ts';
import { stabilityRegion } from '../../core/amplifier/stability.ts';
import { padRegion, type DeviceSample } from '../../core/amplifier/stabilize.ts';
import { steady } from '../../locales/numbers.ts';
import type { View } from '../view.ts';

/** The constant-R or constant-G circle that a stabilising resistor confines the device's view to. */
export function tangentOf(part: DevicePart, referenceOhms: number, elsewhere?: DeviceSample): View['tangent'] {
  const pad = padRegion(part, referenceOhms);
  const label = part.position.startsWith('series')
    ? `R = ${steady(part.value, 'ohms', 3)}`
    : `G = ${steady(1 / part.value, 'siemens', 3)}`;
  const touches = pad &&
    elsewhere && {
      region: stabilityRegion(elsewhere.device, pad.plane),
      label: steady(elsewhere.frequencyHz, 'hertz', 3),
    };
  return pad && { ...pad, label, touches };
}

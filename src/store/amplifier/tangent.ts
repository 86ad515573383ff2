import type { DevicePart } from '../../core/amplifier/positions.ts';
import { padRegion } from '../../core/amplifier/stabilize.ts';
import { steady } from '../../locales/numbers.ts';
import type { View } from '../view.ts';

/** The constant-R or constant-G circle that a stabilising resistor confines the device's view to. */
export function tangentOf(part: DevicePart, referenceOhms: number): View['tangent'] {
  const pad = padRegion(part, referenceOhms);
  const label = part.position.startsWith('series')
    ? `R = ${steady(part.value, 'ohms', 3)}`
    : `G = ${steady(1 / part.value, 'siemens', 3)}`;
  return pad && { ...pad, label };
}

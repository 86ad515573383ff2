import { SPEED_OF_LIGHT } from '../../plane/standingWave.ts';
import { CHAIN_STRIDE, putImpedance, TAU, type Definition, type Field } from '../definition.ts';
import type { Cable, Line, Stub } from '../element.ts';

const FIELDS: readonly Field<keyof Cable>[] = [
  { key: 'lengthMeters', unit: 'length' },
  { key: 'z0Ohms', unit: 'ohms', positive: true },
  { key: 'velocityFactor', unit: 'number', optional: true, positive: true, max: 1 },
  { key: 'lossDbPerMeter', unit: 'dbPerMeter', optional: true },
];

export const delaySeconds = ({ lengthMeters, velocityFactor = 1 }: Cable): number =>
  lengthMeters / (SPEED_OF_LIGHT * velocityFactor);

/** One-way attenuation αl. */
export const lossNepers = ({ lengthMeters, lossDbPerMeter = 0 }: Cable): number =>
  (lossDbPerMeter * lengthMeters * Math.LN10) / 20;

const halfWave = ({ velocityFactor = 1 }: Cable, omega: number) => (Math.PI * SPEED_OF_LIGHT * velocityFactor) / omega;

/** cosh αl and sinh αl, both times `scale` = e^(−αl), so that no loss can overflow them. */
function scaledHyperbolics(cable: Cable) {
  const scale = Math.exp(-lossNepers(cable));
  return { scale, cosh: (1 + scale * scale) / 2, sinh: (1 - scale * scale) / 2 };
}

/** ABCD = [cosh γl, Z0·sinh γl; sinh γl/Z0, cosh γl], with γ = α + jβ. */
export const line: Definition<Line> = {
  fields: FIELDS,
  symbol: 'line',
  letter: 'TL',
  typical: halfWave,
  conductsDc: () => true,
  partial: (element, fraction) => ({ ...element, lengthMeters: element.lengthMeters * fraction }),
  chain(element, frequencyHz, out) {
    const { scale, cosh, sinh } = scaledHyperbolics(element);
    const radiansPerHz = TAU * delaySeconds(element);
    const z0 = element.z0Ohms;
    for (let k = 0, at = 0; k < frequencyHz.length; k++, at += CHAIN_STRIDE) {
      const cos = Math.cos(radiansPerHz * frequencyHz[k]);
      const sin = Math.sin(radiansPerHz * frequencyHz[k]);
      out[at] = out[at + 6] = cosh * cos;
      out[at + 1] = out[at + 7] = sinh * sin;
      out[at + 2] = sinh * cos * z0;
      out[at + 3] = cosh * sin * z0;
      out[at + 4] = (sinh * cos) / z0;
      out[at + 5] = (cosh * sin) / z0;
      out[at + 8] = scale;
      out[at + 9] = 0;
    }
  },
};

/** Z = Z0·tanh γl when shorted, Z0·coth γl when open. */
export const stub: Definition<Stub> = {
  fields: FIELDS,
  symbol: 'line',
  letter: 'TL',
  typical: halfWave,
  conductsDc: ({ end }) => end === 'short',
  impedance(element, frequencyHz, out) {
    const { cosh, sinh } = scaledHyperbolics(element);
    const radiansPerHz = TAU * delaySeconds(element);
    const z0 = element.z0Ohms;
    const shorted = element.end === 'short';
    for (let k = 0; k < frequencyHz.length; k++) {
      const cos = Math.cos(radiansPerHz * frequencyHz[k]);
      const sin = Math.sin(radiansPerHz * frequencyHz[k]);
      if (shorted) putImpedance(out, k, z0 * sinh * cos, z0 * cosh * sin, cosh * cos, sinh * sin);
      else putImpedance(out, k, z0 * cosh * cos, z0 * sinh * sin, sinh * cos, cosh * sin);
    }
  },
};

import type { SampledNetwork } from '../../core/network/network.ts';
import { abs, degreesOf } from '../../core/plane/complex.ts';
import { figure, oneLine } from './text.ts';

/** A one-port or a two-port with one reference impedance, as Touchstone 1, which every tool reads. */
export function writeTouchstone(
  { ports, frequencyHz, s, referenceOhms, noise }: SampledNetwork,
  comments: readonly string[],
): string {
  const order = ports === 1 ? [0, 1] : [0, 1, 4, 5, 2, 3, 6, 7];
  // The fixed word keeps a name such as "Port Impedance 5 0" from being read as data.
  const lines = [...comments.map((comment) => `! Volpert: ${oneLine(comment)}`), `# Hz S RI R ${referenceOhms[0]}`];
  frequencyHz.forEach((hertz, k) =>
    lines.push(`${hertz} ${order.map((at) => figure(s[k * order.length + at])).join(' ')}`),
  );
  if (noise) lines.push('! Noise: frequency, NFmin (dB), |Gamma opt|, its angle, Rn/Z0');
  noise?.frequencyHz.forEach((hertz, k) => {
    const [nfMinDb, re, im, rnOhms] = noise.values.subarray(4 * k, 4 * k + 4);
    lines.push(
      `${hertz} ${[nfMinDb, abs({ re, im }), degreesOf({ re, im }), rnOhms / referenceOhms[0]].map(figure).join(' ')}`,
    );
  });
  return `${lines.join('\n')}\n`;
}

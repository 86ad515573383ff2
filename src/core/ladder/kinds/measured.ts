import { interpolateRow, neighbours, type SampledNetwork } from '../../network/network.ts';
import { chainOfS } from '../../network/twoPort.ts';
import { abs2, complex, isFiniteComplex, ONE, type Complex } from '../../plane/complex.ts';
import { ohmsOf, ratio, reciprocal } from '../../plane/impedance.ts';
import { CHAIN_STRIDE, putImpedance, type Definition } from '../definition.ts';
import type { MeasuredPart, MeasuredTwoPort } from '../element.ts';

function chainOfRow(row: Float64Array, { referenceOhms }: SampledNetwork) {
  const [s11, s12, s21, s22] = [0, 2, 4, 6].map((at) => complex(row[at], row[at + 1]));
  return chainOfS({ s11, s12, s21, s22 }, referenceOhms[0], referenceOhms[1]);
}

/** The part's impedance at one sample: B of the ABCD matrix if it was in series, 1/C if in shunt. */
function sampledOhms({ data, fixture }: MeasuredPart, index: number): Complex {
  if (fixture === 'onePort') return ohmsOf(complex(data.s[2 * index], data.s[2 * index + 1]), data.referenceOhms[0]);
  const { b, c, scale } = chainOfRow(data.s.subarray(8 * index, 8 * index + 8), data);
  return fixture === 'series' ? ratio(b, scale) : ratio(scale, c);
}

export const measured: Definition<MeasuredPart> = {
  fields: [],
  symbol: 'box',
  letter: 'Z',
  conductsDc: () => undefined,
  impedance(element, frequencyHz, out) {
    frequencyHz.forEach((hertz, k) => {
      const { below, above, fraction } = neighbours(element.data.frequencyHz, hertz);
      const [low, high] = [sampledOhms(element, below), sampledOhms(element, above)];
      const blend = (from: Complex, to: Complex) => from.add(to.sub(from).mul(fraction));
      // An inductor's Z and a capacitor's Y are linear in frequency. Blending the other one would invent loss.
      const finite = isFiniteComplex(low) && isFiniteComplex(high);
      const shorted = abs2(low) === 0 || abs2(high) === 0;
      const asAdmittance = !finite || (high.im < 0 && !shorted);
      const [top, bottom] = asAdmittance ? [ONE, blend(reciprocal(low), reciprocal(high))] : [blend(low, high), ONE];
      if (isFiniteComplex(bottom)) putImpedance(out, k, top.re, top.im, bottom.re, bottom.im);
      else putImpedance(out, k, 0, 0, 1, 0);
    });
  },
};

export const twoPort: Definition<MeasuredTwoPort> = {
  fields: [],
  symbol: 'box',
  letter: 'X',
  conductsDc: () => undefined,
  chain({ data }, frequencyHz, out) {
    frequencyHz.forEach((hertz, k) => {
      const { a, b, c, d, scale } = chainOfRow(interpolateRow(data.frequencyHz, data.s, hertz), data);
      out.set([a.re, a.im, b.re, b.im, c.re, c.im, d.re, d.im, scale.re, scale.im], k * CHAIN_STRIDE);
    });
  },
};

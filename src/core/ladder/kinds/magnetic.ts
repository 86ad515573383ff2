import { CHAIN_STRIDE, TAU, type Definition } from '../definition.ts';
import type { CoupledInductors, Transformer } from '../element.ts';

/** ABCD = [n, 0; 0, 1/n]. */
export const transformer: Definition<Transformer> = {
  fields: [{ key: 'turnsRatio', unit: 'number', positive: true }],
  symbol: 'transformer',
  letter: 'T',
  typical: () => 1,
  conductsDc: () => false,
  partial: (element, fraction) => ({ ...element, turnsRatio: element.turnsRatio ** fraction }),
  chain({ turnsRatio }, frequencyHz, out) {
    const matrix = [turnsRatio, 0, 0, 0, 0, 0, 1 / turnsRatio, 0, 1, 0];
    for (let k = 0; k < frequencyHz.length; k++) out.set(matrix, k * CHAIN_STRIDE);
  },
};

/** ABCD = [Z11, det Z; 1, Z22]/Z21, where Z = jω·[L1, M; M, L2] and M = k·√(L1·L2). */
export const coupled: Definition<CoupledInductors> = {
  fields: [
    { key: 'primaryHenries', unit: 'henries', positive: true },
    { key: 'secondaryHenries', unit: 'henries', positive: true },
    { key: 'coupling', unit: 'number', max: 1 },
  ],
  symbol: 'coupled',
  letter: 'K',
  typical: (_element, omega, ohms) => ohms / omega,
  conductsDc: () => false,
  chain({ primaryHenries, secondaryHenries, coupling }, frequencyHz, out) {
    for (let k = 0; k < frequencyHz.length; k++) {
      const x1 = TAU * frequencyHz[k] * primaryHenries;
      const x2 = TAU * frequencyHz[k] * secondaryHenries;
      const mutual = coupling * Math.sqrt(x1 * x2);
      out.set([0, x1, -x1 * x2 * (1 - coupling * coupling), 0, 1, 0, 0, x2, 0, mutual], k * CHAIN_STRIDE);
    }
  },
};

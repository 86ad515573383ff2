import { linspace } from '../numeric/search.ts';
import type { SampledNetwork } from './network.ts';

const TOLERANCE = 0.003;

/**
 * The sample between two others that a straight line from one to the other misses most. The miss is measured against
 * 1 − |Γ|², the chart's hyperbolic scale: no passive network can make such a miss larger.
 */
function worstMiss({ frequencyHz, s }: SampledNetwork, from: number, to: number) {
  const worst = { from, to, index: from, miss: 0 };
  for (let k = from + 1; k < to; k++) {
    const fraction = (frequencyHz[k] - frequencyHz[from]) / (frequencyHz[to] - frequencyHz[from]);
    const re = s[2 * from] + fraction * (s[2 * to] - s[2 * from]) - s[2 * k];
    const im = s[2 * from + 1] + fraction * (s[2 * to + 1] - s[2 * from + 1]) - s[2 * k + 1];
    const miss = Math.sqrt(re * re + im * im) / Math.max(0.02, 1 - s[2 * k] ** 2 - s[2 * k + 1] ** 2);
    if (miss > worst.miss) [worst.index, worst.miss] = [k, miss];
  }
  return worst;
}

/** About `even` evenly spread frequencies of a one-port, and up to `extra` more that keep its sharpest features. */
export function salientFrequencies(load: SampledNetwork, even: number, extra: number): Float64Array {
  const count = load.frequencyHz.length;
  if (count <= even) return load.frequencyHz;
  const kept = linspace(0, count - 1, even).map(Math.round);
  const gaps = kept.slice(1).map((to, k) => worstMiss(load, kept[k], to));
  for (let added = 0; added < extra; added++) {
    const widest = gaps.reduce((best, gap, k) => (gap.miss > gaps[best].miss ? k : best), 0);
    const { from, to, index, miss } = gaps[widest];
    if (miss < TOLERANCE) break;
    kept.push(index);
    gaps.splice(widest, 1, worstMiss(load, from, index), worstMiss(load, index, to));
  }
  return Float64Array.from(kept, (index) => load.frequencyHz[index]).sort();
}

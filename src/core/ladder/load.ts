import { interpolateRow, type Band, type SampledNetwork } from '../network/network.ts';
import { linspace } from '../numeric/search.ts';
import { abs, complex } from '../plane/complex.ts';
import { gammaOf, isOpen, ohmsOf, reciprocal, type Ohms } from '../plane/impedance.ts';

export type LoadModel = 'constant' | 'series' | 'parallel';

/** An impedance given at one frequency, and the circuit that says how it varies. */
export interface TypedLoad {
  readonly ohms: Ohms;
  readonly model: LoadModel;
  readonly atHz: number;
}

export type Load = TypedLoad | SampledNetwork;
export const isSampled = (load: Load): load is SampledNetwork => 's' in load;

/** A positive X or B (series L, parallel C) grows with frequency; a negative one (series C, parallel L) shrinks. */
function atFrequencyRatio(value: Ohms, ratio: number): Ohms {
  if (isOpen(value) || value.im === 0) return value;
  return complex(value.re, value.im > 0 ? value.im * ratio : value.im / ratio);
}

export function loadOhmsAt(load: Load, frequencyHz: number): Ohms {
  if (isSampled(load)) {
    const [re, im] = interpolateRow(load.frequencyHz, load.s, frequencyHz);
    return ohmsOf({ re, im }, load.referenceOhms[0]);
  }
  const ratio = frequencyHz / load.atHz;
  if (load.model === 'constant' || ratio === 1) return load.ohms;
  if (load.model === 'series') return atFrequencyRatio(load.ohms, ratio);
  return reciprocal(atFrequencyRatio(reciprocal(load.ohms), ratio));
}

/** The load as a one-port at the given ascending frequencies, which must lie within its data. */
export function sampleLoad(load: Load, frequencyHz: Float64Array): SampledNetwork {
  const s = new Float64Array(2 * frequencyHz.length);
  if (!isSampled(load)) {
    // Γ is infinite at Z = −Z0, so a negative resistance gets a reference well clear of it.
    const referenceOhms = load.ohms.re < 0 ? 2 * abs(load.ohms) + 50 : 50;
    frequencyHz.forEach((hertz, k) => {
      const { re, im } = gammaOf(loadOhmsAt(load, hertz), referenceOhms);
      s[2 * k] = re;
      s[2 * k + 1] = im;
    });
    return { ports: 1, frequencyHz, s, referenceOhms: [referenceOhms] };
  }
  const known = load.frequencyHz;
  for (let k = 0, below = 0; k < frequencyHz.length; k++) {
    // Strides keep a short list of frequencies cheap in a long file.
    while (below + 256 < known.length && known[below + 256] <= frequencyHz[k]) below += 256;
    while (below + 1 < known.length && known[below + 1] <= frequencyHz[k]) below++;
    const above = Math.min(below + 1, known.length - 1);
    const fraction = above === below ? 0 : Math.max(0, (frequencyHz[k] - known[below]) / (known[above] - known[below]));
    s[2 * k] = load.s[2 * below] + fraction * (load.s[2 * above] - load.s[2 * below]);
    s[2 * k + 1] = load.s[2 * below + 1] + fraction * (load.s[2 * above + 1] - load.s[2 * below + 1]);
  }
  return { ports: 1, frequencyHz, s, referenceOhms: load.referenceOhms };
}

/** Several lists of frequencies as one, ascending, without repeats. */
export function mergeFrequencies(...lists: ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(lists.reduce((sum, list) => sum + list.length, 0));
  lists.reduce((offset, list) => (all.set(list, offset), offset + list.length), 0);
  all.sort();
  let count = 0;
  for (const hertz of all) if (count === 0 || hertz > all[count - 1] * (1 + 1e-12)) all[count++] = hertz;
  return all.slice(0, count);
}

/** A band's edges and the `known` frequencies inside it, filled in evenly where those are fewer than `atLeast`. */
export function frequenciesIn(band: Band, known: Float64Array | undefined, atLeast: number): Float64Array {
  const inside = known?.filter((hertz) => hertz >= band[0] && hertz <= band[1]) ?? [];
  return mergeFrequencies(band, inside, inside.length < atLeast ? linspace(band[0], band[1], atLeast) : []);
}

/** The load at the frequencies by which a match over these bands is judged. */
export function sampleBands(load: Load, bands: readonly Band[]): SampledNetwork {
  const known = isSampled(load) ? load.frequencyHz : undefined;
  return sampleLoad(load, mergeFrequencies(...bands.map((band) => frequenciesIn(band, known, 21))));
}

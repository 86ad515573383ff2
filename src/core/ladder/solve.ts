import type { Chain } from '../network/twoPort.ts';
import { abs, abs2, complex, ONE, toDb, ZERO, type Complex } from '../plane/complex.ts';
import { isOpen, mismatchGamma, ratio, vswrOf, type Ohms } from '../plane/impedance.ts';
import { compose, IDENTITY } from '../plane/mobius.ts';
import { cascade } from './cascade.ts';
import { CHAIN_STRIDE } from './definition.ts';
import { isTwoTerminal, type Element } from './element.ts';
import { definitionOf } from './kinds.ts';

export interface LadderProblem {
  readonly loadOhms: Ohms;
  readonly sourceOhms: Ohms;
  /** From the load toward the source. */
  readonly elements: readonly Element[];
  readonly frequencyHz: number;
}

export interface LadderSolution {
  /** `re` is Infinity for an open circuit. */
  readonly inputOhms: Ohms;
  /** Power into the load over the source's available power. −Infinity if none; undefined for a negative resistance. */
  readonly transducerGainDb: number | undefined;
  /** |Z_in − conj(Z_S)|/|Z_in + Z_S|. */
  readonly mismatch: number;
  /** Undefined where `mismatch` is above 1. */
  readonly vswr: number | undefined;
}

// Reused, because a drag asks for hundreds of points at each move.
const state = new Float64Array(5);
const frequency = new Float64Array(1);
const out = new Float64Array(CHAIN_STRIDE);

/** Runs the cascade at one frequency and leaves the result in `state`. */
function run(ohms: Ohms, elements: readonly Element[], frequencyHz: number, reversed: boolean): Complex {
  state.set(isOpen(ohms) ? [1, 0, 0, 0, 0] : [ohms.re, ohms.im, 1, 0, ohms.re]);
  frequency[0] = frequencyHz;
  cascade(state, frequency, elements, reversed);
  return ratio(complex(state[0], state[1]), complex(state[2], state[3]));
}

/** The impedance seen through the elements. With `reversed`, each is entered from its source side. */
export const ohmsThrough = (ohms: Ohms, elements: readonly Element[], frequencyHz: number, reversed = false): Complex =>
  run(ohms, elements, frequencyHz, reversed);

/** G_T = 4·R_S·P_load/|V + Z_S·I|². */
export function solve({ loadOhms, sourceOhms, elements, frequencyHz }: LadderProblem): LadderSolution {
  const inputOhms = run(loadOhms, elements, frequencyHz, false);
  const drive = complex(state[2], state[3]).mul(sourceOhms).add(state[0], state[1]);
  const delivered = isOpen(sourceOhms) ? 0 : 4 * sourceOhms.re * state[4];
  const gainDb = delivered === 0 ? -Infinity : toDb(delivered / abs2(drive));
  const mismatch = abs(mismatchGamma(inputOhms, sourceOhms));
  return { inputOhms, transducerGainDb: delivered < 0 ? undefined : gainDb, mismatch, vswr: vswrOf(mismatch) };
}

/** One element's ABCD matrix, with port 1 toward the source. */
export function chainOf(element: Element, frequencyHz: number): Chain {
  const definition = definitionOf(element);
  frequency[0] = frequencyHz;
  ('chain' in definition ? definition.chain : definition.impedance)(element, frequency, out);
  const [first, second, c, d, scale] = [0, 2, 4, 6, 8].map((at) => complex(out[at], out[at + 1]));
  if (!isTwoTerminal(element)) return { a: first, b: second, c, d, scale };
  return element.connection === 'series'
    ? { a: second, b: first, c: ZERO, d: second, scale: second }
    : { a: first, b: ZERO, c: second, d: first, scale: first };
}

/** What a two-terminal element adds: its Z if it is in series, its Y if in shunt. */
export function immittanceOf(element: Element, frequencyHz: number): Complex {
  const { b, c, scale } = chainOf(element, frequencyHz);
  return ratio(b.add(c), scale);
}

/** The whole ladder's ABCD matrix, with port 1 toward the source. */
export function ladderChain(elements: readonly Element[], frequencyHz: number): Chain {
  return elements.reduce<Chain>(
    (inner, element) => {
      const outer = chainOf(element, frequencyHz);
      return { ...compose(outer, inner), scale: outer.scale.mul(inner.scale) };
    },
    { ...IDENTITY, scale: ONE },
  );
}

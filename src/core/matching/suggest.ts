import type { Element } from '../ladder/element.ts';
import { abs } from '../plane/complex.ts';
import { mismatchGamma } from '../plane/impedance.ts';
import { doubleStubs, quarterWaves, singleLines, singleStubs, type LineProblem } from './distributed.ts';
import { lNetworks, obstacleTo, threePartNetworks } from './lumped.ts';

export interface SuggestProblem extends LineProblem {
  /** Of Pi and T networks. */
  readonly q: number;
  readonly stubSpacingWavelengths: number;
}

const SYNTHESIS = {
  l: lNetworks,
  pi: (problem) => threePartNetworks(problem, 'shunt', problem.q),
  t: (problem) => threePartNetworks(problem, 'series', problem.q),
  singleStub: singleStubs,
  doubleStub: (problem) => doubleStubs(problem, problem.stubSpacingWavelengths),
  quarterWave: quarterWaves,
  singleLine: singleLines,
} satisfies Record<string, (problem: SuggestProblem) => Element[][]>;

export type Family = keyof typeof SYNTHESIS;
export const FAMILIES = Object.keys(SYNTHESIS) as Family[];

export const isMatched = ({ loadOhms, sourceOhms }: LineProblem) => abs(mismatchGamma(loadOhms, sourceOhms)) < 1e-6;

const signature = (elements: Element[]) =>
  JSON.stringify(elements, (_key, value: unknown) => (typeof value === 'number' ? value.toPrecision(6) : value));

/** Every network of a family that gives a conjugate match with ideal parts, listed from the load. */
export function suggest(family: Family, problem: SuggestProblem): Element[][] {
  if (obstacleTo(problem) || isMatched(problem)) return [];
  const networks: Element[][] = SYNTHESIS[family](problem).filter((elements) => elements.length > 0);
  return [...new Map(networks.map((elements) => [signature(elements), elements])).values()];
}

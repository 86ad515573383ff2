import { TAU } from '../ladder/definition.ts';
import type { Capacitor, Connection, Element, Inductor, Parasitics } from '../ladder/element.ts';
import { mainValue, withMainValue } from '../ladder/kinds.ts';
import { loadOhmsAt, sampleLoad } from '../ladder/load.ts';
import { ohmsThrough } from '../ladder/solve.ts';
import { salientFrequencies } from '../network/thin.ts';
import { seededRandom } from '../numeric/random.ts';
import { abs, conjugate } from '../plane/complex.ts';
import { otherConnection, partFor, twoMoves } from './lumped.ts';
import { judge, ladderOptimizer, polish, type BandMatch, type BandProblem } from './objective.ts';

type Part = Inductor | Capacitor;

export interface SearchOptions {
  readonly maxElements: number;
  readonly inductor?: Parasitics;
  readonly capacitor?: Parasitics;
  readonly onProgress?: (fraction: number) => void;
}

export const MAX_SEARCH_ELEMENTS = 5;
const KEPT_PER_COUNT = 3;
const POLISHED_PER_COUNT = 8;
/** Fresh starts for each topology, by its number of parts. */
const STARTS = [0, 6, 16, 36, 60, 72];

/** Every distinct ladder of `count` parts: alternating series and shunt arms, each an L, a C or one of both. */
function topologies(count: number, connection: Connection, L: Inductor, C: Capacitor): Part[][] {
  if (count === 0) return [[]];
  return [[L], [C], [L, C]]
    .filter((arm) => arm.length <= count)
    .flatMap((arm) =>
      topologies(count - arm.length, otherConnection(connection), L, C).map((rest) => [
        ...arm.map((part) => ({ ...part, connection })),
        ...rest,
      ]),
    );
}

const nameOf = (parts: readonly Element[]) => parts.map((part) => part.kind + (part as Part).connection).join();
const valueOf = (part: Element) => mainValue(part) ?? 1;

/** Random values, with two neighbours then set in closed form to match at one frequency, if they can. */
function seededStart(problem: BandProblem, topology: readonly Part[], random: () => number): Float64Array {
  const { frequencyHz } = problem.load;
  const spread = 1.5 + 2.5 * random();
  const x = Float64Array.from(topology, () => spread * (2 * random() - 1));
  const at = Math.floor(random() * (topology.length - 1));
  const hertz = frequencyHz[Math.floor(random() * frequencyHz.length)];
  if (random() < 0.25 || topology.length < 2 || topology[at].connection === topology[at + 1].connection) return x;
  const parts = topology.map((part, k) => withMainValue(part, valueOf(part) * Math.exp(x[k])));
  const from = ohmsThrough(loadOhmsAt(problem.load, hertz), parts.slice(0, at), hertz);
  const back = ohmsThrough(problem.sourceOhms, parts.slice(at + 2).reverse(), hertz);
  const fits = twoMoves(from, conjugate(back), topology[at].connection)
    .map((moves) => moves.map((move) => partFor(move, hertz)))
    .filter((pair) => pair.every((part, k) => part.kind === topology[at + k].kind && valueOf(part) < Infinity));
  fits[Math.floor(random() * fits.length)]?.forEach((part, k) => {
    x[at + k] = Math.log(valueOf(part) / valueOf(topology[at + k]));
  });
  return x;
}

/** The best ladders with one part fewer, each with the missing part put in at a size that changes little. */
function grownStarts(topology: readonly Part[], solved: ReadonlyMap<string, BandMatch>): Float64Array[] {
  return topology.flatMap((added, at) => {
    const smaller = solved.get(nameOf(topology.toSpliced(at, 1)))?.elements;
    if (!smaller) return [];
    const vanishing = (added.kind === 'inductor') === (added.connection === 'series') ? -1 : 1;
    return [3, 1].map((size) =>
      Float64Array.from(topology, (part, k) =>
        k === at ? vanishing * size : Math.log(valueOf(smaller[k < at ? k : k - 1]) / valueOf(part)),
      ),
    );
  });
}

/** Many starts get a few least-squares steps; the most promising go on to the minimax optimum. */
function solveTopology(problem: BandProblem, topology: Part[], starts: Float64Array[]) {
  const { minimax, elementsAt } = ladderOptimizer(problem, topology, [...topology.keys()]);
  const round = (field: Float64Array[], keep: number, improve: (x: Float64Array) => number) =>
    field
      .map((x) => ({ x, cost: improve(x) }))
      .sort((a, b) => a.cost - b.cost)
      .filter(({ cost }, k, all) => k === 0 || cost > all[k - 1].cost * 1.0005)
      .slice(0, keep)
      .map(({ x }) => x);
  const promising = round(starts, 12, (x) => minimax.improve(x, 1, 7, 1e-2));
  const settled = round(promising, 3, (x) => minimax.improve(x, 4, 25, 1e-4));
  const [best] = round(settled, 1, (x) => polish(minimax, x, [16, 128]));
  return elementsAt(best);
}

const thinned = ({ load, sourceOhms }: BandProblem, even: number, extra: number): BandProblem => ({
  load: sampleLoad(load, salientFrequencies(load, even, extra)),
  sourceOhms,
});

/**
 * The best few L and C ladders of each size, best first, by their worst transducer gain: for lossless parts, the same
 * order as by worst VSWR. A ladder is left out if it is only a smaller one with an idle part.
 */
export function searchBand(problem: BandProblem, options: SearchOptions): BandMatch[] {
  const { frequencyHz } = problem.load;
  const centreHz = Math.sqrt(frequencyHz[0] * frequencyHz[frequencyHz.length - 1]);
  const ohms = Math.sqrt(abs(problem.sourceOhms) * abs(loadOhmsAt(problem.load, frequencyHz[frequencyHz.length >> 1])));
  const L: Inductor = { kind: 'inductor', connection: 'series', henries: ohms / (TAU * centreHz), ...options.inductor };
  const C: Capacitor = {
    kind: 'capacitor',
    connection: 'series',
    farads: 1 / (TAU * centreHz * ohms),
    ...options.capacitor,
  };
  const bySize = Array.from({ length: options.maxElements }, (_, k) =>
    (['series', 'shunt'] as const).flatMap((connection) => topologies(k + 1, connection, L, C)),
  );
  const [coarse, fine] = [thinned(problem, 8, 4), thinned(problem, 120, 80)];
  const random = seededRandom(1939);
  const solved = new Map([['', judge(fine, [])]]);
  const results = [judge(problem, [])];
  const total = bySize.flat().reduce((sum, { length }) => sum + length ** 2, 0);
  let done = 0;
  for (const group of bySize) {
    const ranked = group.map((topology) => {
      const fresh = Array.from({ length: STARTS[topology.length] }, () => seededStart(coarse, topology, random));
      const solution = solveTopology(coarse, topology, [...grownStarts(topology, solved), ...fresh]);
      options.onProgress?.((done += topology.length ** 2) / total);
      // Judged on the fine grid, so that a resonance hidden between coarse samples cannot win.
      const match = tuneLadder(fine, solution, [...topology.keys()], [64, 1024]);
      solved.set(nameOf(topology), match);
      return match;
    });
    const finalists = ranked
      .sort(bestFirst)
      .filter((match) => !hasIdlePart(match, solved))
      .slice(0, POLISHED_PER_COUNT)
      .map(({ elements }) => tuneLadder(fine, elements, [...elements.keys()]))
      .filter((match) => !hasIdlePart(match, solved));
    results.push(
      ...finalists
        .map(({ elements }) => judge(problem, elements))
        .sort(bestFirst)
        .slice(0, KEPT_PER_COUNT),
    );
  }
  return results.sort(bestFirst);
}

/** Gains within a nanodecibel tie, and then fewer parts win. */
function bestFirst(a: BandMatch, b: BandMatch): number {
  const rank = ({ worstGainDb }: BandMatch) => Math.max(-1e15, Math.round(worstGainDb * 1e9));
  return rank(b) - rank(a) || a.elements.length - b.elements.length;
}

/** Whether the ladder does no better than the best one that has the same parts but one. */
function hasIdlePart({ elements, worstGainDb }: BandMatch, solved: ReadonlyMap<string, BandMatch>): boolean {
  const without = (k: number) => solved.get(nameOf(elements.toSpliced(k, 1)))?.worstGainDb ?? -Infinity;
  return elements.some((_, k) => without(k) > worstGainDb * 1.002 - 1e-9);
}

/** Moves the main values of the `free` elements to the nearest optimum, and never to anything worse. */
export function tuneLadder(
  problem: BandProblem,
  elements: readonly Element[],
  free: readonly number[],
  norms?: number[],
) {
  const { minimax, elementsAt } = ladderOptimizer(problem, elements, free);
  const x = new Float64Array(free.length);
  const before = minimax.worst(x);
  return judge(problem, polish(minimax, x, norms) < before ? elementsAt(x) : elements);
}

/** Tunes a ladder as it stands: from its present values and from seeded starts around them. */
export function tuneAround(problem: BandProblem, elements: readonly Element[], free: readonly number[]): BandMatch {
  const fine = thinned(problem, 120, 80);
  const { minimax, elementsAt } = ladderOptimizer(fine, elements, free);
  const random = seededRandom(1939);
  const starts = Array.from({ length: 24 }, (_, k) => Float64Array.from(free, () => (k / 12) * (2 * random() - 1)));
  const tuned = starts.map((x) => {
    minimax.improve(x, 2, 30, 1e-4);
    return tuneLadder(fine, elementsAt(x), free);
  });
  // The nearest start wins unless another is clearly better.
  const best = tuned.reduce((kept, match) => (match.worstGainDb > kept.worstGainDb * 0.99 + 1e-6 ? match : kept));
  return [judge(problem, elements), judge(problem, best.elements)].sort(bestFirst)[0];
}

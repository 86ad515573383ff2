import type { Capacitor, Inductor } from '../ladder/element.ts';
import type { StepContext } from '../ladder/locus.ts';
import { ohmsThrough } from '../ladder/solve.ts';
import { least } from '../numeric/search.ts';
import { boundaryNear } from '../plane/boundary.ts';
import { abs, distance, toComplex, type ComplexLike } from '../plane/complex.ts';
import { gammaOf, hasResistance, ohmsOf, reciprocal } from '../plane/impedance.ts';
import { conductanceAtLeast, contains, resistanceAtLeast } from '../plane/region.ts';
import { partFor, twoMoves } from './lumped.ts';

export type Pair = readonly [Inductor | Capacitor, Inductor | Capacitor];

const RIM = 0.999;

/** The nearest point that a series-then-shunt pair (G ≤ 1/R) or a shunt-then-series pair (R ≤ 1/G) can reach. */
function withinReach(point: ComplexLike, [{ connection }]: Pair, { fromOhms, referenceOhms }: StepContext) {
  const passive = toComplex(point).mul(Math.min(1, RIM / abs(point)));
  const beyond =
    connection === 'series'
      ? conductanceAtLeast(1 / fromOhms.re, referenceOhms)
      : resistanceAtLeast(1 / reciprocal(fromOhms).re, referenceOhms);
  return (contains(beyond, passive) && boundaryNear(beyond, passive)?.point) || passive;
}

/**
 * New values for a series and a shunt part, so that the second ends at `point`. An L turns into a C, or back, only
 * where the present kinds cannot get there. `realize` adds the parts' loss, which the answer allows for.
 */
export function retunePair(pair: Pair, context: StepContext, point: ComplexLike, realize: (ideal: Pair) => Pair) {
  const { fromOhms, frequencyHz, referenceOhms } = context;
  if (!hasResistance(fromOhms)) return undefined;
  const gammaThrough = (parts: Pair[number][]) => gammaOf(ohmsThrough(fromOhms, parts, frequencyHz), referenceOhms);
  const middle = gammaThrough([pair[0]]);
  const idealFor = (aim: ComplexLike) => {
    const paths = twoMoves(fromOhms, ohmsOf(withinReach(aim, pair, context), referenceOhms), pair[0].connection);
    const candidates = paths.map((moves): Pair => {
      // A part that has nothing to add stays, at a size that has no effect.
      const [first, second] = moves.map(({ connection, amount }) => {
        const negligible = 1e-9 * (connection === 'series' ? referenceOhms : 1 / referenceOhms);
        return partFor({ connection, amount: amount || negligible }, frequencyHz);
      });
      return [first, second];
    });
    const changed = (parts: Pair) => parts.filter((part, k) => part.kind !== pair[k].kind).length;
    return least(candidates, (parts) => 10 * changed(parts) + distance(gammaThrough([parts[0]]), middle));
  };
  const goal = withinReach(point, pair, context);
  let aim = goal;
  let best: { parts: Pair; miss: number } | undefined;
  // Loss moves the end point a little; aim off by as much until it lands.
  for (let round = 0; round < 24; round++) {
    const parts = idealFor(aim);
    if (!parts) break;
    const error = goal.sub(gammaThrough([...realize(parts)]));
    if (!best || abs(error) < best.miss) best = { parts, miss: abs(error) };
    if (!(abs(error) > 1e-11)) break;
    aim = aim.add(error);
  }
  return best?.parts;
}

import type { Element } from '../ladder/element.ts';
import { mainValue, withMainValue } from '../ladder/kinds.ts';
import type { Series, Stock } from '../matching/series.ts';
import { standardSets } from '../matching/standardValues.ts';
import { conjugate } from '../plane/complex.ts';
import type { Device, Plane } from './device.ts';
import { mismatchBetween } from './figures.ts';
import { GOAL_NAMES, goalMargin, isMet, type GoalName, type Goals } from './goals.ts';
import { evaluateAmplifier, type AmplifierPoint, type Side } from './whole.ts';

export interface PortProblem {
  readonly device: Device;
  readonly sides: Readonly<Record<Plane, Side>>;
  readonly plane: Plane;
  readonly goals: Goals;
  readonly frequencyHz: number;
}

/**
 * Standard values for one port's network, judged on the whole amplifier. The best set keeps the goals that are met
 * now, or misses them least, and after that moves the termination least.
 */
export function standardizePort(
  { device, sides, plane, goals, frequencyHz }: PortProblem,
  free: readonly number[],
  supply: Series | Stock,
) {
  const { elements } = sides[plane];
  const pointWith = (changed: readonly Element[]) => {
    const all = { ...sides, [plane]: { ...sides[plane], elements: changed } };
    return evaluateAmplifier(device, all.source, all.load, frequencyHz);
  };
  const presented = (point: AmplifierPoint) => (plane === 'source' ? point.gammaSource : point.gammaLoad);
  const marginOf = (name: GoalName, { overall }: AmplifierPoint) =>
    goals[name] === undefined ? undefined : overall && goalMargin(name, goals[name], overall);
  const now = pointWith(elements);
  const kept = GOAL_NAMES.filter((name) => isMet(marginOf(name, now)));
  const costOf = (point: AmplifierPoint) => {
    const misses = kept.map((name) => marginOf(name, point) ?? -1e3).filter((margin) => !isMet(margin));
    const moved = mismatchBetween(presented(point), conjugate(presented(now)));
    return misses.reduce((sum, margin) => sum + 1 - 100 * margin, moved);
  };
  const { nearest, best, changed } = standardSets(elements, free, supply, (varied) => (x) => {
    const scaled = [...elements];
    varied.forEach(
      (index, k) =>
        (scaled[index] = withMainValue(elements[index], (mainValue(elements[index]) ?? 0) * Math.exp(x[k]))),
    );
    return costOf(pointWith(scaled));
  });
  const judged = (chosen: readonly Element[]) => {
    const { transducerGainDb, noiseFigureDb, inputVswr, outputVswr } = pointWith(chosen).overall ?? {};
    return { elements: chosen, transducerGainDb, noiseFigureDb, inputVswr, outputVswr };
  };
  return { exact: judged(elements), nearest: judged(nearest), best: judged(best), changed };
}

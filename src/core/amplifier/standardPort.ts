import type { Element } from '../ladder/element.ts';
import type { Series, Stock } from '../matching/series.ts';
import { standardSets } from '../matching/standardValues.ts';
import { conjugate } from '../plane/complex.ts';
import type { Device, Plane } from './device.ts';
import { mismatchBetween } from './figures.ts';
import { GOAL_NAMES, goalMargin, isMet, type Goals } from './goals.ts';
import { evaluateAmplifier, terminationIn, type AmplifierPoint, type Side } from './whole.ts';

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
  const now = pointWith(elements);
  const kept = GOAL_NAMES.filter((name) => isMet(goalMargin(name, goals[name], now.overall)));
  const costOf = (point: AmplifierPoint) => {
    const margins = kept.map((name) => goalMargin(name, goals[name], point.overall) ?? -1e3);
    const moved = mismatchBetween(terminationIn(point, plane), conjugate(terminationIn(now, plane)));
    return margins.filter((margin) => !isMet(margin)).reduce((sum, margin) => sum + 1 - 100 * margin, moved);
  };
  const { nearest, best, changed } = standardSets(
    elements,
    free,
    supply,
    () => (_x, build) => costOf(pointWith(build())),
  );
  const judged = (chosen: readonly Element[]) => {
    const { transducerGainDb, noiseFigureDb, inputVswr, outputVswr } = pointWith(chosen).overall ?? {};
    return { elements: chosen, transducerGainDb, noiseFigureDb, inputVswr, outputVswr };
  };
  return { exact: judged(elements), nearest: judged(nearest), best: judged(best), changed };
}

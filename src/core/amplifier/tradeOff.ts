import { linspace } from '../numeric/search.ts';
import { toDb } from '../plane/complex.ts';
import type { Device } from './device.ts';
import { amplifierFigures } from './figures.ts';
import { GOAL_FIGURES, GOAL_NAMES, type GoalName, type Goals } from './goals.ts';
import { bestTerminations, type Objective, type Terminations } from './optimize.ts';

export interface TradeOffPoint extends Terminations {
  readonly gainDb: number;
  readonly noiseFigureDb: number;
}

function bestWithFigures(device: Device, objective: Objective) {
  const best = bestTerminations(device, objective);
  return best && { ...best, figures: amplifierFigures(device, best.gammaSource, best.gammaLoad) };
}

/** The lowest noise at each gain, within the VSWR goals, from the quietest design to the one with the most gain. */
export function noiseGainTradeOff(device: Device, goals: Goals, count = 16): TradeOffPoint[] {
  if (!device.noise) return [];
  const limits = { ...goals, minGainDb: undefined, maxNoiseFigureDb: undefined };
  const point = (objective: Partial<Objective>): TradeOffPoint[] => {
    const best = bestWithFigures(device, { ...limits, optimize: 'noise', ...objective });
    if (!best) return [];
    const { transducerGainDb: gainDb = toDb(0), noiseFigureDb = Infinity } = best.figures;
    return [{ gammaSource: best.gammaSource, gammaLoad: best.gammaLoad, gainDb, noiseFigureDb }];
  };
  const [[quietest], [loudest]] = [point({}), point({ optimize: 'gain' })];
  if (!quietest || !loudest) return [];
  if (loudest.gainDb - quietest.gainDb < 1e-3) return [quietest];
  const between = linspace(0, 1, count).slice(1, -1);
  const span = loudest.gainDb - quietest.gainDb;
  return [quietest, ...between.flatMap((t) => point({ minGainDb: loudest.gainDb - span * (1 - t) ** 1.5 })), loudest];
}

export interface Conflict {
  /** A smallest set of goals that cannot hold together. Empty if stability alone cannot be had. */
  readonly goals: readonly GoalName[];
  /** For each of them, the best value while all the other goals hold or, if those cannot, with no other goal. */
  readonly attainable: readonly { readonly goal: GoalName; readonly value: number; readonly alone: boolean }[];
}

function bestValueOf(device: Device, goals: Goals, goal: GoalName): number | undefined {
  const optimize = goal === 'maxNoiseFigureDb' ? 'noise' : 'gain';
  const valueWith = (limit?: number) =>
    bestWithFigures(device, { ...goals, [goal]: limit, optimize })?.figures[GOAL_FIGURES[goal]];
  let value = valueWith();
  if (value === undefined || goal === 'minGainDb' || goal === 'maxNoiseFigureDb') return value;
  // Bisection on log VSWR, between the goal that fails and a value that works.
  let failing = goals[goal] ?? 1;
  for (let step = 0; step < 16 && value / failing > 1.002; step++) {
    const middle: number = Math.sqrt(failing * value);
    const reached = valueWith(middle);
    if (reached === undefined) failing = middle;
    else value = reached;
  }
  return value;
}

/** Why no terminations meet these goals: one conflict, and then any among the goals that it leaves. */
export function explainConflicts(device: Device, goals: Goals): Conflict[] {
  const only = (names: readonly GoalName[]): Goals => ({
    stabilityMargin: goals.stabilityMargin,
    ...Object.fromEntries(names.map((name) => [name, goals[name]])),
  });
  const fails = (names: readonly GoalName[]) => !bestTerminations(device, { ...only(names), optimize: 'gain' });
  const conflictIn = (names: readonly GoalName[]): Conflict => {
    const needed = names.reduceRight((kept, name) => {
      const rest = kept.filter((other) => other !== name);
      return fails(rest) ? rest : kept;
    }, names);
    const attainable = needed.flatMap((goal) => {
      const withRest = bestValueOf(device, goals, goal);
      const value = withRest ?? (needed.length === 1 ? bestValueOf(device, only(needed), goal) : undefined);
      return value === undefined ? [] : [{ goal, value, alone: withRest === undefined }];
    });
    return { goals: needed, attainable };
  };
  const among = (names: readonly GoalName[]): Conflict[] => {
    const conflict = conflictIn(names);
    const left = names.filter((name) => !conflict.goals.includes(name));
    return conflict.goals.length > 0 && fails(left) ? [conflict, ...among(left)] : [conflict];
  };
  return among(GOAL_NAMES.filter((name) => goals[name] !== undefined));
}

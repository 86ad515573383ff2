import { findMinimum, least, linspace } from '../numeric/search.ts';
import { boundaryNear, crossings, reachWithin, walkBoundary } from '../plane/boundary.ts';
import {
  abs,
  abs2,
  conjugate,
  distance,
  fromDb,
  toComplex,
  toDb,
  ZERO,
  type Complex,
  type ComplexLike,
} from '../plane/complex.ts';
import { magnitudeOfVswr } from '../plane/impedance.ts';
import { applyMap, centredOn, compose } from '../plane/mobius.ts';
import { boundaryCircle, disc, image, type Circle } from '../plane/region.ts';
import { throughDevice, type Device } from './device.ts';
import { farReflection, noiseFigureDb } from './figures.ts';
import { GOAL_NAMES, type Goals } from './goals.ts';
import { gainRegion } from './regions.ts';
import { conjugateMatch, stabilityOf } from './stability.ts';

export interface Terminations {
  readonly gammaSource: ComplexLike;
  readonly gammaLoad: ComplexLike;
}

export interface Objective extends Goals {
  readonly optimize: 'noise' | 'gain';
}

/** How near to |Γ| = 1 anything may come when the caller sets no margin. */
const EDGE = 1e-6;
/** Any design that misses a goal costs more than this, and any that meets them all costs less. */
const INFEASIBLE = 1e3;
const HOPELESS = 1e12;
/** Goals are tightened by this much, so that rounding cannot leave the answer just outside them. */
const SAFETY = 1e-9;

/** The point nearest to 0 that two discs share, given that they share one. */
function nearestShared(first: Circle, second: Circle): Complex | undefined {
  const nearestIn = ({ center, radius }: Circle) => center.mul(Math.max(0, 1 - radius / abs(center)) || 0);
  const holds = ({ center, radius }: Circle, point: Complex) => distance(point, center) <= radius;
  if (holds(second, nearestIn(first))) return nearestIn(first);
  if (holds(first, nearestIn(second))) return nearestIn(second);
  return least(crossings(disc(first.center, first.radius), disc(second.center, second.radius)), abs);
}

/**
 * The best load for a source, in closed form, and what that design costs. With w the load's mismatch to the output,
 * G_T = G_A·(1 − |w|²) and the input's mismatch is linear in w, so the best load is the smallest w within the input's limits.
 */
function designFor(
  device: Device,
  objective: Objective,
  gammaSource: Complex,
): Partial<Terminations> & { cost: number } {
  const limit = 1 - Math.max(objective.stabilityMargin ?? 0, EDGE) - SAFETY;
  const allowed = (vswr = Infinity) => Math.min(1 - EDGE, Math.max(0, magnitudeOfVswr(vswr) - SAFETY));
  const gammaOut = farReflection(device, 'source', gammaSource);
  const size = abs(gammaSource);
  if (!(size < 1 && abs(gammaOut) < 1)) return { cost: HOPELESS };
  const inputLimit = allowed(objective.maxInputVswr);
  const toLoad = centredOn(conjugate(gammaOut));
  const fromSource = centredOn(conjugate(gammaSource).neg());
  const toInput = compose(throughDevice(device, 'load'), toLoad);

  let shortfall = Math.max(0, abs(gammaOut) - limit);
  let w: Complex | undefined;
  if (abs2(device.s12) === 0) {
    const reflected = abs(applyMap(fromSource, device.s11));
    shortfall += Math.max(0, abs(device.s11) - limit) + Math.max(0, reflected - inputLimit - SAFETY / 2);
    w = ZERO;
  } else {
    const gap = (size - inputLimit) / (1 - size * inputLimit) - limit;
    shortfall += Math.max(0, gap);
    // Seen from the source's own match, the input's reflection is offset + slope·w.
    const { a, b, d } = compose(fromSource, toInput);
    const inLoadTerms = ({ center, radius }: Circle) => ({
      center: center.mul(d).sub(b).div(a),
      radius: (radius * abs(d)) / abs(a),
    });
    const stable = boundaryCircle(image(disc(ZERO, gap > 0 ? limit + gap + SAFETY : limit), fromSource));
    w = stable && nearestShared(inLoadTerms({ center: ZERO, radius: inputLimit }), inLoadTerms(stable));
  }
  if (!w) return { cost: HOPELESS };

  const available =
    (abs2(device.s21) * (1 - size * size)) / (abs2(gammaSource.mul(device.s11).sub(1)) * (1 - abs2(gammaOut)));
  const gain = available * (1 - abs2(w));
  const noise = noiseFigureDb(device, gammaSource) ?? 0;
  const { minGainDb = -Infinity, maxNoiseFigureDb = Infinity } = objective;
  shortfall += Math.max(0, abs(w) - allowed(objective.maxOutputVswr) - SAFETY / 2);
  if (minGainDb > -Infinity) shortfall += Math.max(0, 1 + SAFETY - gain / fromDb(minGainDb));
  shortfall += Math.max(0, noise + SAFETY - maxNoiseFigureDb);
  if (!(shortfall === 0)) return { cost: INFEASIBLE * (1 + Math.log1p(1e6 * shortfall)) || HOPELESS };
  // Among sources of equal gain, the quieter and the easier to build is better.
  const cost = objective.optimize === 'noise' ? noise : 1e-4 * (noise + size * size) - toDb(gain);
  return { gammaSource, gammaLoad: applyMap(toLoad, w), cost };
}

function requireValid(device: Device, objective: Objective): void {
  const { optimize, stabilityMargin = 0, maxInputVswr = 1, maxOutputVswr = 1 } = objective;
  if (optimize !== 'noise' && optimize !== 'gain') throw new RangeError(`optimize must be 'noise' or 'gain'.`);
  const broken = GOAL_NAMES.find((name) => Number.isNaN(objective[name]));
  if (broken) throw new RangeError(`${broken} must be a number.`);
  if (!(stabilityMargin >= 0 && stabilityMargin < 1))
    throw new RangeError('stabilityMargin must be from 0 to below 1.');
  if (maxInputVswr < 1 || maxOutputVswr < 1) throw new RangeError('A VSWR limit must be at least 1.');
  if (!device.noise && (optimize === 'noise' || objective.maxNoiseFigureDb !== undefined)) {
    throw new RangeError('The device has no noise parameters, so its noise cannot be optimised or limited.');
  }
}

/**
 * The terminations with the lowest noise or the highest transducer gain that meet the goals with |Γ_in| and |Γ_out|
 * below 1; undefined if there are none. Gain and both VSWRs depend on the source only through G_A, so the search
 * goes from one G_A circle to the next, and along each.
 */
export function bestTerminations(device: Device, objective: Objective): Terminations | undefined {
  requireValid(device, objective);
  if (abs2(device.s21) === 0) return undefined;
  let best: ReturnType<typeof designFor> = { cost: HOPELESS };
  const costAt = (gammaSource: ComplexLike) => {
    const design = designFor(device, objective, toComplex(gammaSource));
    if (design.cost < best.cost) best = design;
    return design.cost;
  };
  const costOfCircle = (gainDb: number) => {
    const region = gainRegion(device, 'available', gainDb);
    const frame = region && boundaryNear(region, ZERO);
    const reach = frame && reachWithin(frame, ZERO, 1);
    if (!frame || reach === undefined) return HOPELESS;
    return findMinimum((along) => costAt(walkBoundary(frame, along)), linspace(-reach, reach, 19), 2, 20).cost;
  };
  const { maxAvailableGain, maxStableGain = abs2(device.s21) } = stabilityOf(device);
  const topDb = toDb(maxAvailableGain ?? maxStableGain);
  // Steps are finest near the top, where the circles change fastest.
  const offsets = linspace(0, 1, 36).map((t) => 45 * t ** 2.5);
  const above = maxAvailableGain ? [] : offsets.slice(1).map((offset) => topDb + offset);
  findMinimum(costOfCircle, [...offsets.map((offset) => topDb - offset).reverse(), ...above], 2, 32);
  const match = conjugateMatch(device);
  for (const special of [match?.gammaSource, device.noise?.gammaOpt]) if (special) costAt(special);
  const { gammaSource, gammaLoad } = best;
  return gammaSource && gammaLoad ? { gammaSource, gammaLoad } : undefined;
}

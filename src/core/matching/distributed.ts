import type { Element, Line, Stub } from '../ladder/element.ts';
import { ohmsThrough } from '../ladder/solve.ts';
import { crossings } from '../plane/boundary.ts';
import { abs, abs2, complex, conjugate, degreesOf, ZERO, type ComplexLike } from '../plane/complex.ts';
import { gammaOf, ohmsOf, reciprocal, type Ohms } from '../plane/impedance.ts';
import { conductanceAtLeast, disc } from '../plane/region.ts';
import { voltageExtremes, wavelengthMeters, withinHalfWave } from '../plane/standingWave.ts';
import type { MatchProblem } from './lumped.ts';

export interface LineProblem extends MatchProblem {
  /** Of the lines and stubs whose impedance is not solved for. */
  readonly z0Ohms: number;
  readonly velocityFactor: number;
}

const ENDS = ['open', 'short'] as const;

function cable(problem: LineProblem, wavelengths: number, z0Ohms: number) {
  const { frequencyHz, velocityFactor } = problem;
  return { z0Ohms, lengthMeters: wavelengths * wavelengthMeters(frequencyHz, velocityFactor), velocityFactor };
}

/** A line of this length, or nothing for no length. */
function line(problem: LineProblem, wavelengths: number, z0Ohms = problem.z0Ohms): Line[] {
  return wavelengths < 1e-12 ? [] : [{ kind: 'line', ...cable(problem, wavelengths, z0Ohms) }];
}

/** The shortest line that turns one Γ to the angle of another. */
function turn(problem: LineProblem, from: ComplexLike, to: ComplexLike, z0Ohms = problem.z0Ohms): Line[] {
  return abs(from) < 1e-12 ? [] : line(problem, withinHalfWave((degreesOf(from) - degreesOf(to)) / 720), z0Ohms);
}

/** The shortest shunt stub that adds this susceptance: B = Y0·tan βl when open, −Y0·cot βl when shorted. */
function stub(problem: LineProblem, siemens: number, end: Stub['end']): Stub[] {
  const normalized = siemens * problem.z0Ohms;
  if (Math.abs(normalized) < 1e-11) return [];
  const wavelengths = withinHalfWave(Math.atan(normalized) / (2 * Math.PI) + (end === 'short' ? 0.25 : 0));
  return [{ kind: 'stub', connection: 'shunt', end, ...cable(problem, wavelengths, problem.z0Ohms) }];
}

const stubBetween = (problem: LineProblem, from: Ohms, to: Ohms, end: Stub['end']) =>
  stub(problem, reciprocal(to).im - reciprocal(from).im, end);

/** A line to the target's G circle, then a stub. Where the load's circle misses it, the stub comes first. */
export function singleStubs(problem: LineProblem): Element[][] {
  const { loadOhms, z0Ohms } = problem;
  const targetOhms = conjugate(problem.sourceOhms);
  const [load, target] = [gammaOf(loadOhms, z0Ohms), gammaOf(targetOhms, z0Ohms)];
  const meetings = (gamma: ComplexLike, ohms: Ohms) =>
    crossings(disc(ZERO, abs(gamma)), conductanceAtLeast(reciprocal(ohms).re, z0Ohms));
  const lineFirst = meetings(load, targetOhms).flatMap((point) =>
    ENDS.map((end) => [...turn(problem, load, point), ...stubBetween(problem, ohmsOf(point, z0Ohms), targetOhms, end)]),
  );
  if (lineFirst.length > 0) return lineFirst;
  return meetings(target, loadOhms).flatMap((point) =>
    ENDS.map((end) => [...stubBetween(problem, loadOhms, ohmsOf(point, z0Ohms), end), ...turn(problem, point, target)]),
  );
}

/** A double stub cannot match a conductance above Y0²/(G_target·sin² βd): its forbidden region. */
export function doubleStubLimitSiemens(problem: LineProblem, spacingWavelengths: number): number {
  return 1 / (reciprocal(problem.sourceOhms).re * (problem.z0Ohms * Math.sin(2 * Math.PI * spacingWavelengths)) ** 2);
}

/** Two stubs a fixed distance apart. A load in the forbidden region first gets a line to its voltage maximum. */
export function doubleStubs(problem: LineProblem, spacingWavelengths: number): Element[][] {
  const { loadOhms, z0Ohms, frequencyHz } = problem;
  const limit = doubleStubLimitSiemens(problem, spacingWavelengths);
  const lead = reciprocal(loadOhms).re > limit ? turn(problem, gammaOf(loadOhms, z0Ohms), complex(1)) : [];
  const start = reciprocal(ohmsThrough(loadOhms, lead, frequencyHz));
  if (start.re > limit) return [];
  const spacer = line(problem, spacingWavelengths);
  // After the first stub, B = Y0·cot βd ± √(G·(G_limit − G)).
  return [1, -1].flatMap((sign) => {
    const centre = 1 / (z0Ohms * Math.tan(2 * Math.PI * spacingWavelengths));
    const susceptance = centre + sign * Math.sqrt(start.re * (limit - start.re));
    const arrival = ohmsThrough(reciprocal(complex(start.re, susceptance)), spacer, frequencyHz);
    return ENDS.map((end) => [
      ...lead,
      ...stub(problem, susceptance - start.im, end),
      ...spacer,
      ...stubBetween(problem, arrival, conjugate(problem.sourceOhms), end),
    ]);
  });
}

/** A line or a stub to the real axis, then a quarter wave of Z = √(R1·R2). A complex source needs one more piece. */
export function quarterWaves(problem: LineProblem): Element[][] {
  const { loadOhms, z0Ohms, frequencyHz } = problem;
  const targetOhms = conjugate(problem.sourceOhms);
  const transformer = (fromOhms: number, toOhms: number) =>
    Math.abs(fromOhms / toOhms - 1) < 1e-12 ? [] : line(problem, 0.25, Math.sqrt(fromOhms * toOhms));
  const realTarget = 1 / reciprocal(targetOhms).re;
  const finish = (end: Stub['end']) => stub(problem, reciprocal(targetOhms).im, end);
  const afterStub = ENDS.map((end) => [
    ...stub(problem, -reciprocal(loadOhms).im, end),
    ...transformer(1 / reciprocal(loadOhms).re, realTarget),
    ...finish(end),
  ]);
  const afterLine = Object.values(voltageExtremes(gammaOf(loadOhms, z0Ohms)) ?? {}).map((wavelengths) => {
    const lead = line(problem, wavelengths);
    return [...lead, ...transformer(ohmsThrough(loadOhms, lead, frequencyHz).re, realTarget), ...finish('open')];
  });
  return [...afterStub, ...afterLine];
}

/** One line alone: Z0² = (R_t·|Z_L|² − R_L·|Z_t|²)/(R_L − R_t), where that is positive. */
export function singleLines(problem: LineProblem): Element[][] {
  const { loadOhms, sourceOhms } = problem;
  const top = sourceOhms.re * abs2(loadOhms) - loadOhms.re * abs2(sourceOhms);
  // Between mirror images any Z0 will do.
  const mirrored = loadOhms.re === sourceOhms.re && top === 0;
  const z0Ohms = mirrored ? problem.z0Ohms : Math.sqrt(top / (loadOhms.re - sourceOhms.re));
  if (!(z0Ohms > 1e-6 * loadOhms.re && z0Ohms < 1e6 * loadOhms.re)) return [];
  return [turn(problem, gammaOf(loadOhms, z0Ohms), gammaOf(conjugate(sourceOhms), z0Ohms), z0Ohms)];
}

import { abs, complex, toDb, type Complex } from './complex.ts';
import { gammaOf, isOpen, OPEN, reciprocal, returnLossDb, vswrOf, type Ohms } from './impedance.ts';
import { voltageExtremes } from './standingWave.ts';

export type Reactive = { readonly henries: number } | { readonly farads: number };

/** The L or C that has this reactance: L = X/ω, C = −1/(ωX). None for 0 or infinity. */
export function partWithReactance(reactanceOhms: number, frequencyHz: number): Reactive | undefined {
  if (reactanceOhms === 0 || !Number.isFinite(reactanceOhms)) return undefined;
  const omega = 2 * Math.PI * frequencyHz;
  return reactanceOhms > 0 ? { henries: reactanceOhms / omega } : { farads: -1 / (omega * reactanceOhms) };
}

/** Drops what is only rounding error: a part of Z far smaller than the other, or a Z far off the scale of Z0. */
export function withoutDust(ohms: Ohms, referenceOhms: number): Complex {
  const size = abs(ohms);
  if (isOpen(ohms) || size > 1e14 * referenceOhms) return OPEN;
  const keep = (part: number) => (Math.abs(part) < 1e-9 * size || size < 1e-14 * referenceOhms ? 0 : part);
  return complex(keep(ohms.re), keep(ohms.im));
}

/** Everything that a Smith chart tells about one impedance. A figure that does not exist is undefined. */
export function pointFigures(impedance: Ohms, referenceOhms: number, frequencyHz: number) {
  const ohms = withoutDust(impedance, referenceOhms);
  const siemens = reciprocal(ohms);
  const exact = gammaOf(ohms, referenceOhms);
  const gamma = abs(exact) < 1e-9 ? complex(0) : exact;
  const magnitude = abs(gamma);
  const vswr = vswrOf(magnitude);
  const degenerate = isOpen(ohms) || ohms.isZero();
  return {
    ohms,
    siemens,
    gamma,
    vswr,
    travellingWaveRatio: vswr && 1 / vswr,
    returnLossDb: returnLossDb(magnitude),
    mismatchLossDb: vswr && (vswr === Infinity ? Infinity : -toDb(1 - magnitude ** 2)),
    q: degenerate || ohms.re < 0 ? undefined : Math.abs(ohms.im / ohms.re),
    series: { ohms: ohms.re, part: partWithReactance(ohms.im, frequencyHz) },
    parallel: { ohms: 1 / (siemens.re + 0), part: partWithReactance(-1 / siemens.im, frequencyHz) },
    extremes: voltageExtremes(gamma),
  };
}

export type PointFigures = ReturnType<typeof pointFigures>;

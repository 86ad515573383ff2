import { abs, toComplex, ZERO, type ComplexLike } from '../../core/plane/complex.ts';
import { gammaOf, ohmsOf, type Ohms } from '../../core/plane/impedance.ts';
import { impedance } from '../../locales/numbers.ts';
import type { Handle } from '../scene.ts';

/** One press of an arrow key moves a free point this far in Γ. */
export const KEY_STEP = 0.01;

/** The behaviour of a point that goes anywhere. It snaps to the centre, the real axis and the rim. */
export function freePoint(ohms: Ohms, referenceOhms: number, set: (ohms: Ohms, mergeKey?: string) => void) {
  const gamma = gammaOf(ohms, referenceOhms);
  const moveTo = (pointer: ComplexLike, snapWithin: number, mergeKey?: string) => {
    const level = toComplex(Math.abs(pointer.im) < snapWithin / 2 ? { re: pointer.re, im: 0 } : pointer);
    const size = abs(level);
    // It holds to the rim for a while, so that a negative resistance takes some intent.
    const onRim = size > 1 && size < 1 + 4 * snapWithin;
    set(ohmsOf(size < snapWithin ? ZERO : onRim ? level.div(size) : level, referenceOhms), mergeKey);
  };
  return {
    gamma,
    valueText: impedance(ohms),
    drag: (pointer, snapWithin) => moveTo(pointer, snapWithin),
    nudge: (right, up) =>
      moveTo(gamma.add(KEY_STEP * right, KEY_STEP * up), 0.5 * KEY_STEP * Math.abs(right + up), 'free point'),
  } satisfies Partial<Handle>;
}

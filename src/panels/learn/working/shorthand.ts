import { abs, fromDb, type ComplexLike } from '../../../core/plane/complex.ts';
import { decibels } from '../../../locales/numbers.ts';
import { cx, group, num, pol, typeset } from './tex.ts';

// How the amplifier's formulas write the numbers put into them: to four figures, and bracketed where needed.

export const n = (value: number | undefined) => group(num(value, 4));
export const z = (value: ComplexLike) => group(cx(value, 4));
export const p = (value: ComplexLike) => group(pol(value));
export const square = (value: ComplexLike) => `${n(abs(value))}^2`;
export const gain = (db: number | undefined) => [
  num(db === undefined ? undefined : fromDb(db), 4),
  typeset(decibels(db)),
];

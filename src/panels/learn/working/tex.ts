import type { ComplexLike } from '../../../core/plane/complex.ts';
import type { Unit } from '../../../formats/quantity.ts';
import { polarForm, quantity, tidy, typedComplex } from '../../../locales/numbers.ts';

/** A sentence, or an equation as the TeX of each side: the symbol, the formula, the numbers put in, the result. */
export type Line = string | readonly string[];

export interface Section {
  readonly title: string;
  readonly lines: readonly Line[];
}

export const tex = String.raw;

/** Text from `numbers.ts` as TeX: words and units upright, and a decimal comma with no gap after it. */
export const typeset = (text: string): string =>
  text
    .replace(/(\d)e(−?\d+)/g, '$1·10^{$2}')
    .replace(/∠−/g, '∠{-}')
    .replace(/(?!j)[\p{L}]+/gu, (word) => `\\text{${word}}`)
    .replace(
      /[−,∠°∞\u00a0%]/g,
      (mark) =>
        ({ '−': '-', ',': '{,}', '∠': '\\angle{}', '°': '\\text{°}', '∞': '\\infty ', '%': '\\%' })[mark] ?? '\\,',
    );

/** Products of typed values end after seven or eight figures, and `tidy` would keep them all as if they were typed. */
function shortened(value: number, digits: number): number {
  const endsWithin = (count: number) => Number(value.toPrecision(count)) === Number(value.toPrecision(12));
  return endsWithin(8) && !endsWithin(digits + 1) ? Number(value.toPrecision(digits)) : value;
}

export const num = (value: number | undefined, digits = 5): string =>
  typeset(tidy(value && shortened(value, digits), digits));
export const amount = (value: number | undefined, unit: Unit): string => typeset(quantity(value, unit, 5));
export const cx = ({ re, im }: ComplexLike, digits = 5): string =>
  typeset(typedComplex({ re: shortened(re, digits), im: shortened(im, digits) }, digits));
export const pol = (value: ComplexLike): string => typeset(polarForm(value));

/** In brackets, where a sign or a sum would otherwise run into what is round it. */
export const group = (inner: string): string => (/[+-]|\\angle/.test(inner) ? `(${inner})` : inner);
export const frac = (top: string, bottom: string): string => `\\frac{${top}}{${bottom}}`;

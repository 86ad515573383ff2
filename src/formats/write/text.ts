/** A user's text made safe for a comment: one line, with no backslash, which would join it to the next in SPICE. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\\]+/gu, ' ').trim();

/** Twelve figures with a decimal point, whatever the language. */
export const figure = (value: number): string => String(Number(value.toPrecision(12)));

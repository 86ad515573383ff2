import { Fragment } from 'react';

/** Messages write subscripts as "Γ_in". The odd pieces are the subscripts. */
const pieces = (text: string) => text.split(/_([\p{L}\d]+)/u);

/** The text as it is read aloud. */
export const spoken = (text: string): string => pieces(text).join(' ').replace(/ +/g, ' ').trim();

export function Rich({ text }: { text: string }) {
  if (!text.includes('_')) return text;
  return (
    <span>
      {pieces(text).map((piece, k) => (k % 2 ? <sub key={k}>{piece}</sub> : <Fragment key={k}>{piece}</Fragment>))}
    </span>
  );
}

export function SvgRich({ text }: { text: string }) {
  if (!text.includes('_')) return text;
  return pieces(text).map((piece, k) => (
    <tspan key={k} dy={k === 0 ? undefined : k % 2 ? 2.5 : -2.5} className={k % 2 ? 'subscript' : undefined}>
      {piece}
    </tspan>
  ));
}

import { Fragment } from 'react';

/** Messages write subscripts as "Γ_in". The odd pieces are the subscripts. */
const pieces = (text: string) => text.split(/_([\p{L}\d]+)/u);

/** The text as it is read aloud. */
export const spoken = (text: string): string => pieces(text).join(' ').replace(/ +/g, ' ').trim();

const subscripted = (text: string) =>
  pieces(text).map((piece, k) => (k % 2 ? <sub key={k}>{piece}</sub> : <Fragment key={k}>{piece}</Fragment>));

export function Rich({ text }: { text: string }) {
  if (!/[_|]/.test(text)) return text;
  // A line may break after a bar, which would part |Γ| from its first one.
  return (
    <span>
      {text.split(/(\|\S+\|)/).map((run, k) =>
        k % 2 ? (
          <span key={k} className="unbroken">
            {subscripted(run)}
          </span>
        ) : (
          subscripted(run)
        ),
      )}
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

import { memo, useId, useState } from 'react';
import { t, type Messages } from '../locales/index.ts';
import { placeBeside } from './anchor.ts';
import { Rich } from './Rich.tsx';

export type TermName = keyof Messages['terms'];

/** A symbol that explains itself on hover, focus or tap. */
export const Term = memo(function Term({ name }: { name: TermName }) {
  const id = useId();
  const [anchor, setAnchor] = useState<Element>();
  const [symbol, meaning] = t.terms[name];
  const show = (event: { currentTarget: Element }) => setAnchor(event.currentTarget);
  const hide = () => setAnchor(undefined);
  function reveal(tip: HTMLElement | null) {
    if (!tip || !anchor) return;
    tip.showPopover();
    placeBeside(tip, anchor);
  }
  return (
    <>
      <span
        className="term"
        tabIndex={0}
        aria-describedby={anchor && id}
        onMouseEnter={show}
        onMouseLeave={hide}
        onFocus={show}
        onBlur={hide}
        onKeyDown={(event) => event.key === 'Escape' && hide()}
      >
        <Rich text={symbol} />
      </span>
      {anchor && (
        <span id={id} ref={reveal} role="tooltip" popover="manual" className="tooltip">
          <Rich text={meaning} />
        </span>
      )}
    </>
  );
});

/** Named figures, each with its explanation. */
export function Figures({
  items,
  className = 'figures',
}: {
  items: readonly (readonly [TermName, string])[];
  className?: string;
}) {
  return (
    <dl className={className}>
      {items.map(([name, value]) => (
        <div key={name} data-figure={name}>
          <dt>
            <Term name={name} />
          </dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

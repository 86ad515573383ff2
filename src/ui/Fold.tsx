import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Boundary } from './Boundary.tsx';

interface Props {
  readonly title: string;
  /** A word on what is set inside, shown beside the title. */
  readonly summary?: string;
  readonly initiallyOpen?: boolean;
  readonly children: ReactNode;
}

/** A section that stays shut, and costs nothing, until it is asked for. */
export function Fold({ title, summary, initiallyOpen = false, children }: Props) {
  const [open, setOpen] = useState(initiallyOpen);
  return (
    <section className="fold">
      <h2>
        <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          <ChevronRight aria-hidden />
          {title}
        </button>
        {summary && <span className="fold-summary">{summary}</span>}
      </h2>
      {open && (
        <div className="stack">
          <Boundary>{children}</Boundary>
        </div>
      )}
    </section>
  );
}

import { FileText, TriangleAlert, X } from 'lucide-react';
import { memo } from 'react';
import { rangeOf } from '../../core/network/network.ts';
import type { Dataset } from '../../formats/design/design.ts';
import { describeNote, type Note } from '../../formats/read/notes.ts';
import { t } from '../../locales/index.ts';
import { band } from '../../locales/numbers.ts';
import { IconButton } from '../../ui/controls.tsx';

export const Warnings = memo(function Warnings({ notes }: { notes: readonly Note[] }) {
  if (notes.length === 0) return null;
  return (
    <ul className="warnings" aria-label={t.files.warnings}>
      {notes.map((note, k) => (
        <li key={k}>
          <TriangleAlert aria-hidden />
          {describeNote(note, t.reading)}
        </li>
      ))}
    </ul>
  );
});

/** A file that is part of the design, with whatever was assumed in reading it. */
export function DataCard({ data, onRemove }: { data: Dataset; onRemove?: () => void }) {
  return (
    <>
      <div className="data-card">
        <FileText aria-hidden />
        <div>
          <strong title={data.name}>{data.name}</strong>
          <span>{t.files.extent(band(rangeOf(data)), data.frequencyHz.length)}</span>
        </div>
        {onRemove && <IconButton icon={X} label={t.files.useTyped} onClick={onRemove} />}
      </div>
      <Warnings notes={data.notes} />
    </>
  );
}

/** The pair with one end changed. If that makes both the same, they change places instead. */
export function withPort([input, output]: readonly [number, number], end: 0 | 1, port: number): [number, number] {
  if (port === (end === 0 ? output : input)) return [output, input];
  return end === 0 ? [port, output] : [input, port];
}

import { memo } from 'react';
import { ohmsOf, type Ohms } from '../../core/plane/impedance.ts';
import { pointFigures, type PointFigures } from '../../core/plane/pointFigures.ts';
import { t } from '../../locales/index.ts';
import * as n from '../../locales/numbers.ts';
import { useDesign } from '../../store/shown.ts';
import { useView } from '../../store/view.ts';
import { Term, type TermName } from '../../ui/Term.tsx';

function equivalent({ ohms, part }: PointFigures['series'], joint: string): string {
  const reactive =
    part && ('henries' in part ? n.steady(part.henries, 'henries', 3) : n.steady(part.farads, 'farads', 3));
  return [n.steady(ohms, 'ohms', 3), reactive].filter(Boolean).join(joint);
}

const ROWS = {
  impedance: ({ ohms }) => n.impedance(ohms),
  normalizedImpedance: ({ ohms }, z0) => n.complexNumber(ohms.div(z0)),
  admittance: ({ siemens }) => n.admittance(siemens),
  normalizedAdmittance: ({ siemens }, z0) => n.complexNumber(siemens.mul(z0)),
  gamma: ({ gamma }) => n.polarForm(gamma),
  gammaParts: ({ gamma }) => n.rectangular(gamma, 4),
  vswr: ({ vswr }) => n.vswr(vswr, 3),
  travellingWave: ({ travellingWaveRatio }) => n.fixed(travellingWaveRatio, 4),
  returnLoss: ({ returnLossDb }) => n.decibels(returnLossDb),
  mismatchLoss: ({ mismatchLossDb }) => n.decibels(mismatchLossDb, 3),
  q: ({ q }) => n.significant(q, q !== undefined && q < 1 ? 3 : 4),
  series: ({ series }) => equivalent(series, ' + '),
  parallel: ({ parallel }) => equivalent(parallel, ' ∥ '),
  maximum: ({ extremes }) => n.wavelengths(extremes?.maximum),
  minimum: ({ extremes }) => n.wavelengths(extremes?.minimum),
} satisfies Partial<Record<TermName, (figures: PointFigures, referenceOhms: number) => string>>;

const NAMES = Object.keys(ROWS) as (keyof typeof ROWS)[];

const Row = memo(function Row({ name, point, cursor }: { name: TermName; point: string; cursor?: string }) {
  return (
    <tr data-figure={name}>
      <th scope="row">
        <Term name={name} />
      </th>
      <td>{point}</td>
      <td className="cursor-column">{cursor}</td>
    </tr>
  );
});

/** Every figure of the selected point, and of the point under the cursor beside it. */
export function Readout({ title, ohms }: { title: string; ohms: Ohms | undefined }) {
  const referenceOhms = useDesign((design) => design.referenceOhms);
  const frequencyHz = useDesign((design) => design.frequencyHz);
  const gamma = useView((state) => state.cursor);
  const [point, cursor] = [ohms, gamma && ohmsOf(gamma, referenceOhms)].map(
    (z) => z && pointFigures(z, referenceOhms, frequencyHz),
  );
  return (
    <table className="readout" aria-label={t.match.readout}>
      <thead>
        <tr>
          <td />
          <th scope="col">{title}</th>
          <th scope="col" className="cursor-column">
            {t.match.cursor}
          </th>
        </tr>
      </thead>
      <tbody>
        {NAMES.map((name) => (
          <Row
            key={name}
            name={name}
            point={point ? ROWS[name](point, referenceOhms) : t.units.none}
            cursor={cursor && ROWS[name](cursor, referenceOhms)}
          />
        ))}
      </tbody>
    </table>
  );
}

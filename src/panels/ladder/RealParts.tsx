import { useMemo } from 'react';
import type { Parasitics } from '../../core/ladder/element.ts';
import { KINDS } from '../../core/ladder/kinds.ts';
import { SERIES_NAMES, STOCK_KINDS } from '../../core/matching/series.ts';
import type { PartSettings } from '../../formats/design/design.ts';
import { hasResistance } from '../../core/plane/impedance.ts';
import { t } from '../../locales/index.ts';
import { decibels, vswr } from '../../locales/numbers.ts';
import { partValue } from '../../locales/parts.ts';
import { editSection } from '../../store/design.ts';
import { useSettledDesign } from '../../store/shown.ts';
import { applyValues } from '../../store/ladder/actions.ts';
import { elementsOf, stepsOf, tunableIn } from '../../store/ladder/walk.ts';
import { endsOf, judgingProblemOf, walkOf } from '../../store/ladder/walks.ts';
import { thin } from '../../store/match/sweep.ts';
import type { LadderId } from '../../store/view.ts';
import { Remark, Select } from '../../ui/controls.tsx';
import { ListField, QuantityField } from '../../ui/QuantityField.tsx';
import { useJob } from '../shared/useJob.ts';

const PARASITICS = [
  ['q', 'number'],
  ['esrOhms', 'ohms'],
  ['selfResonanceHz', 'hertz'],
] as const;
const UNITS = { inductor: 'henries', capacitor: 'farads', resistor: 'ohms' } as const;

function DefaultLoss({ parts }: { parts: PartSettings }) {
  const kinds = ['inductor', 'capacitor'] as const;
  const set = (kind: (typeof kinds)[number], key: keyof Parasitics, value?: number, mergeKey?: string) =>
    editSection('parts', { [kind]: { ...parts[kind], [key]: value } }, mergeKey);
  return (
    <div className="field-grid">
      <span />
      {kinds.map((kind) => (
        <span key={kind}>{t.realParts.every(KINDS[kind].letter)}</span>
      ))}
      {PARASITICS.flatMap(([key, unit]) => [
        <span key={key}>{t.parts.fields[key]}</span>,
        ...kinds.map((kind) => (
          <QuantityField
            key={kind + key}
            label={`${t.realParts.kinds[kind]}: ${t.parts.fields[key]}`}
            caption={null}
            unit={unit}
            positive={key !== 'esrOhms'}
            placeholder={t.fields.none}
            value={parts[kind][key]}
            onChange={(value, mergeKey) => set(kind, key, value, mergeKey)}
            onClear={() => set(kind, key)}
          />
        )),
      ])}
    </div>
  );
}

function StandardValues({ ladder }: { ladder: LadderId }) {
  const design = useSettledDesign();
  const { parts, frequencyHz } = design;
  const args = useMemo(() => {
    const problem = judgingProblemOf(design, ladder);
    const elements = elementsOf(stepsOf(design, ladder), parts);
    const supply = parts.supply === 'stock' ? parts.stock : parts.supply;
    return problem && ([{ ...problem, load: thin(problem.load) }, elements, tunableIn(elements), supply] as const);
  }, [design, ladder, parts]);
  const { result } = useJob('standardize', args && [...args], true);
  if (!args) {
    const { sourceOhms } = endsOf(walkOf(design, ladder));
    return <Remark text={hasResistance(sourceOhms) ? t.band.notCovered : t.suggest.obstacles.losslessSource} />;
  }
  if (!result) return <Remark text={t.app.working} />;
  if (result.changed.length === 0) return <Remark text={t.realParts.nothingToRound} />;
  const columns = ['exact', 'nearest', 'best'] as const;
  const row = (heading: string, cell: (column: (typeof columns)[number]) => string) => (
    <tr key={heading}>
      <th scope="row">{heading}</th>
      {columns.map((column) => (
        <td key={column}>{cell(column)}</td>
      ))}
    </tr>
  );
  return (
    <>
      <table className="data-table" aria-label={t.realParts.standardValues}>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column} scope="col">
                {t.realParts.columns[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {result.changed.map((index) =>
            row(KINDS[result.best.elements[index].kind].letter + (index + 1), (column) =>
              partValue(result[column].elements[index], frequencyHz),
            ),
          )}
          {row(t.terms.vswr[0], (column) => vswr(result[column].worstVswr))}
          {row(t.realParts.gain, (column) => decibels(result[column].worstGainDb))}
        </tbody>
      </table>
      <button type="button" className="button primary" onClick={() => applyValues(ladder, result.best.elements)}>
        {t.realParts.useBest}
      </button>
    </>
  );
}

export default function RealParts({ ladder }: { ladder: LadderId }) {
  const { parts } = useSettledDesign();
  const supplies = { ...Object.fromEntries(SERIES_NAMES.map((name) => [name, name])), stock: t.realParts.myStock };
  return (
    <>
      <DefaultLoss parts={parts} />
      <h3>{t.realParts.standardValues}</h3>
      <Select<PartSettings['supply']>
        label={t.realParts.supply}
        value={parts.supply}
        options={supplies}
        onChange={(supply) => editSection('parts', { supply })}
      />
      {parts.supply === 'stock' &&
        STOCK_KINDS.map((kind) => (
          <ListField
            key={kind}
            className="wide"
            label={t.realParts.kinds[kind]}
            unit={UNITS[kind]}
            positive
            values={parts.stock[kind]}
            onChange={(values) => editSection('parts', { stock: { ...parts.stock, [kind]: values } })}
          />
        ))}
      <StandardValues ladder={ladder} />
    </>
  );
}

import type { FrequencyUnit } from './assemble.ts';
import { CONTENTS, type ColumnFormat, type Layout } from './contents.ts';
import { frequencyUnitIn, headingsOf, type Heading, type Part } from './headings.ts';
import { note, refuse, type Note } from './notes.ts';
import type { Table } from './scanTable.ts';

type Columns = Pick<Layout, 'content' | 'columns' | 'formats'>;

const columnOf = ({ cells, width, lines }: Table, column: number) =>
  Array.from(lines, (_, row) => cells[row * width + column]).filter((value) => !Number.isNaN(value));

const PAIRS: readonly [ColumnFormat, Part, Part][] = [
  ['RI', 're', 'im'],
  ['MA', 'magnitude', 'angle'],
  ['DB', 'db', 'angle'],
  ['RL', 'returnLoss', 'angle'],
  ['SWR', 'swr', 'angle'],
];

function namedColumns(table: Table, headings: readonly Heading[]): Columns | undefined {
  const find = (part: Part, ...owners: (string | undefined)[]) =>
    headings.findIndex((heading) => heading.part === part && (owners.length === 0 || owners.includes(heading.of)));
  const pair = (formats: readonly ColumnFormat[], ...owners: (string | undefined)[]) =>
    PAIRS.filter(([format]) => formats.includes(format))
      .map(([format, first, second]) => ({
        formats: [format],
        columns: [find(first, ...owners), find(second, ...owners)],
      }))
      .find(({ columns }) => !columns.includes(-1));
  const plain: ColumnFormat[] = ['RI', 'MA', 'DB'];

  const optimum = pair(plain, 'opt', undefined);
  if (optimum && find('nfMin') >= 0 && find('rn') >= 0) {
    return { content: 'noise', formats: optimum.formats, columns: [find('nfMin'), ...optimum.columns, find('rn')] };
  }
  const all = ['S11', 'S21', 'S12', 'S22'].flatMap((name) => pair(plain, name) ?? []);
  if (all.length === 4) {
    return {
      content: 'twoPort',
      columns: all.flatMap((one) => one.columns),
      formats: all.flatMap((one) => one.formats),
    };
  }
  const reflection = pair(plain, 'S11') ?? pair(plain, 'S11', undefined) ?? pair(plain, 'S22');
  const loss = pair(['RL', 'SWR'], 'S11', undefined);
  const impedance = pair(['RI'], 'Z') ?? (loss ? undefined : pair(['MA'], 'Z', undefined));
  // Some analysers give X without its sign; the phase then tells more.
  const hasNegative = (column: number) => columnOf(table, column).some((value) => value < 0);
  const unsigned = impedance && loss && !hasNegative(impedance.columns[1]) && hasNegative(loss.columns[1]);
  if (reflection) return { content: 'S', ...reflection };
  if (impedance && !unsigned) return { content: 'Z', ...impedance };
  if (loss) return { content: 'S', ...loss };
  const admittance = pair(['RI', 'MA'], 'Y');
  return admittance && { content: 'Y', ...admittance };
}

/** From the sizes of the numbers alone. */
function guessedColumns(table: Table, frequencyColumn: number): Columns {
  const others = Array.from({ length: table.width }, (_, k) => k).filter(
    (k) => k !== frequencyColumn && columnOf(table, k).length > 0,
  );
  if (others.length < 2) refuse('noPhase', table.lines[0]);
  const [first, second] = others.slice(0, 2).map((column) => columnOf(table, column));
  const within = (values: number[], low: number, high: number) =>
    values.every((value) => value >= low && value <= high);
  const format = within(first, -1.1, 1.1) && within(second, -1.1, 1.1) ? 'RI' : within(first, 0, 1.1) ? 'MA' : 'DB';
  if (others.length >= 8) return { content: 'twoPort', columns: others.slice(0, 8), formats: Array(4).fill(format) };
  if (others.length >= 4 && others.length <= 5 && within(first, 0, 20) && within(second, 0, 1)) {
    return { content: 'noise', columns: others.slice(0, 4), formats: ['MA'] };
  }
  const isImpedance = format === 'DB' && first.some((value) => value > 1.1);
  return { content: isImpedance ? 'Z' : 'S', columns: others.slice(0, 2), formats: [isImpedance ? 'RI' : format] };
}

function checkHeadings(table: Table, headings: readonly Heading[] | undefined): void {
  const last = table.headings.at(-1) ?? [];
  if (!headings && !table.spaced && last.length >= 3 && last.length < table.width && /freq/i.test(last[0])) {
    refuse('columnCount', table.lines[0], table.width, last.length);
  }
  if (!headings) return;
  const has = (...parts: Part[]) => headings.some(({ part }) => part && parts.includes(part));
  const parameters = headings.map(({ of }) => of).filter((of) => of?.startsWith('S'));
  const onceEach = parameters.length === table.width - 1 && new Set(parameters).size === parameters.length;
  if (!has('angle', 'im') && (has('db', 'returnLoss', 'swr', 'magnitude') || onceEach))
    refuse('noPhase', table.lines[0]);
  if (headings.every(({ part, of }) => !part && !of)) refuse('notData', table.lines[0]);
}

function statedUnit(table: Table, heading: Heading | undefined, column: number): FrequencyUnit | undefined {
  const declared = table.preamble.find((line) => /freq\w* unit/i.test(line));
  // Under a split heading the unit stands alone; in a title it follows a number and says nothing of the column.
  const alone = table.headings
    .slice(-3)
    .flat()
    .find((cell, k, all) => /^\W*[kmg]?hz\W*$/i.test(cell) && !/\d$/.test(all[k - 1] ?? ''));
  return [table.sample[0][column], heading?.text, declared, alone]
    .map((text) => frequencyUnitIn(text ?? ''))
    .find(Boolean);
}

/** Reads the headings, and notes each thing that it has to guess. */
export function layoutOf(table: Table, notes: Note[]): Layout {
  const headings = headingsOf(table);
  const named = headings && namedColumns(table, headings);
  if (!named) checkHeadings(table, headings);
  const namedFrequency = headings?.findIndex(({ part }) => part === 'frequency') ?? -1;
  const frequencyColumn = namedFrequency >= 0 ? namedFrequency : table.sample[0].findIndex((cell) => /\d/.test(cell));
  const found = named ?? guessedColumns(table, frequencyColumn);
  const { content, columns } = found;
  let { formats } = found;
  if (columns.includes(frequencyColumn)) refuse('notData', table.lines[0]);
  if (!named)
    notes.push(note('guessedColumns', undefined, `f, ${[...new Set(CONTENTS[content])].join(', ')} (${formats[0]})`));

  let unit = statedUnit(table, headings?.[frequencyColumn], frequencyColumn);
  if (!unit) {
    const highest = columnOf(table, frequencyColumn).reduce((a, b) => Math.max(a, b), 0);
    unit = highest >= 1e5 ? 'Hz' : highest > 50 ? 'MHz' : 'GHz';
    notes.push(note('guessedUnit', undefined, unit));
  }
  if (formats[0] === 'RL' && columnOf(table, columns[0]).reduce((a, b) => a + b, 0) < 0) {
    notes.push(note('returnLossSign'));
    formats = ['DB'];
  }
  const rnHeading = content === 'noise' ? (headings?.[columns[3]]?.text ?? '') : '';
  const rnStated = /\/|norm/i.test(rnHeading) ? true : /ohm|Ω/i.test(rnHeading) ? false : undefined;
  const rnNormalized = content === 'noise' && (rnStated ?? columnOf(table, columns[3]).every((value) => value < 2));
  if (content === 'noise' && rnStated === undefined)
    notes.push(note('guessedNoiseResistance', undefined, Number(rnNormalized)));

  const reference = /\b(?:z0|zo|z_0|ref\w*(?: imp\w*)?)\W{1,4}(\d+(?:[.,]\d+)?)(?! ?(?:db|mm))/i.exec(
    table.preamble.join('\n'),
  );
  const referenceOhms = Number(reference?.[1].replace(',', '.')) || undefined;
  if (!referenceOhms && content !== 'Z' && content !== 'Y') notes.push(note('referenceAssumed'));
  const radians = columns.some((column) => /\brad/i.test(headings?.[column]?.text ?? ''));
  return {
    content,
    frequencyColumn,
    unit,
    columns,
    formats,
    radians,
    referenceOhms: referenceOhms ?? 50,
    rnNormalized,
  };
}

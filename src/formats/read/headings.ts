import type { FrequencyUnit } from './assemble.ts';
import type { Table } from './scanTable.ts';

// In order of precedence: "S11 Phase (deg)" is an angle, and "Log Mag (dB)" is in dB.
const PARTS = {
  frequency: /freq|fréq|частот|stimulus|^f\b|^\W*[kmgt]?hz\W*$|^\W*[кмг]?гц\W*$/,
  nfMin: /f_? ?min|f_?opt\b|^nf/,
  rn: /^r_?n/,
  gain: /^(g_?a|g_?max|msg|mag\/msg|k)\b(?!.*opt)/,
  parallelR: /^r_?p\b|(^r|resist).*parall|parall.*(\br\b|resist)/,
  parallelX: /^x_?p\b|(^x|react).*parall|parall.*(\bx\b|react)/,
  parallel: /^[cl]_?p\b|parall/,
  swr: /swr|ксв/,
  angle: /pha?s|\bph\b|ang|\bdeg|arg|°|theta|θ|phi|\brad\b|∠|фаз|угол/,
  returnLoss: /return.?loss|^rl\b/,
  db: /db|log.?mag|дб/,
  re: /real|\bre(\b|[_szy])|_re\b|^(r_?s?|g)\b|resist|conduct|действ/,
  im: /imag|\bim(\b|[_szy])|_im\b|^j?(x_?s?|b)\b|react|suscept|мним/,
  magnitude: /mag|\|.*\||abs|rho|ampl|\blin|модул/,
};

export type Part = keyof typeof PARTS;

export interface Heading {
  readonly text: string;
  readonly part?: Part;
  /** 'S11' and so on, 'Z', 'Y', or 'opt' for Γ_opt. */
  readonly of?: string;
}

/** `s11_phase_rad` and `phaseRad` are several words; in `R_p`, `F_min` and `Z_in` the underscore starts a subscript. */
const inWords = (text: string) =>
  text
    .replace(/(?<=\p{Ll})(?=Rad|Deg|[kMG]Hz)/gu, ' ')
    .replace(/((?<!\p{L})(?:[rxcl]_[spn](?!\p{L})|[fgγz]_(?:a\b|min|max|opt|in)))|_/giu, (_, symbol) => symbol ?? ' ');

/** Whether the text says that an angle is in radians or in degrees. */
export function angleUnitIn(text: string): 'radians' | 'degrees' | undefined {
  if (/deg|°|º|grad|град/i.test(text)) return 'degrees';
  return /(rad(s|ians?)?|рад(иан\p{L}*)?)(?!\p{L})/iu.test(text) ? 'radians' : undefined;
}

function classify(text: string): Heading {
  const name = inWords(text)
    .toLowerCase()
    .replace(/gamma|refl\w*/g, 'γ')
    .trim();
  const part = (Object.keys(PARTS) as Part[]).find((key) => PARTS[key].test(name));
  const ports = /s[\s_([]{0,2}([1-9])[,_ ]?([1-9])/.exec(name);
  if (ports) return { text, part, of: `S${ports[1]}${ports[2]}` };
  if (/^j?[gb]\b|conduct|suscept/.test(name)) return { text, part, of: 'Y' };
  if (/opt|γ_?o/.test(name)) return { text, part, of: 'opt' };
  if (
    /(\b|re|im|mag|_)z(in|11|s|l|re|im|mag|real|imag)?(\b|_)|imped|ohm|ω|\bом|^(r|j?x)_?s?\b|resist|react|^theta/.test(
      name,
    )
  )
    return { text, part, of: 'Z' };
  return { text, part, of: /(\b|re|im|mag|_)y(in|11)?(\b|_)|admit|siemens/.test(name) ? 'Y' : undefined };
}

/**
 * Datasheets put "S11 S21 S12 S22" on one line and "Mag Ang dB Mag Ang …" under it. Each parameter's columns end
 * with its angle or imaginary part.
 */
function groupedHeadings({ headings, width }: Table): Heading[] | undefined {
  const rows = headings.slice(-4).map((row) => row.filter(Boolean).map(classify));
  const ends = ({ part }: Heading) => part === 'angle' || part === 'im';
  const parts = rows.findLast((row) => row.filter(ends).length > 0 && row.every(({ of }) => !of?.startsWith('S')));
  const names = rows.map((row) => row.filter(({ of }) => of?.startsWith('S'))).findLast((row) => row.length > 0);
  if (!parts || !names || parts.filter(ends).length !== names.length) return undefined;
  const columns = parts[0].part === 'frequency' ? parts : [classify('Frequency'), ...parts];
  if (columns.length > width) return undefined;
  let group = 0;
  return columns.map((heading, k) => {
    if (k === 0 || group >= names.length) return heading;
    const { of } = names[ends(heading) ? group++ : group];
    return { ...heading, text: `${of} ${heading.text}`, of };
  });
}

/** The last row of `width` names above the data. A row of units under the names is read with them. */
function namesAbove(table: Table, width: number): Heading[] | undefined {
  const { headings, spaced, sample } = table;
  const attachUnits = (row: readonly string[]) => (spaced ? row.join(' ').split(/ (?![([])/) : row);
  // pandas and R number their rows in a first column that has no name.
  const numbered = sample.length > 1 && [0, 1].some((first) => sample.every(([cell], k) => cell === `${first + k}`));
  const lacksIndex = (row: readonly string[]) =>
    numbered && row.length === width - 1 && classify(row[0]).part === 'frequency' && row.length > 1;
  const fits = (row: readonly string[]) => row.length === width || (!spaced && row.length > width);
  const rows = headings
    .slice(-4)
    .map(attachUnits)
    .map((row) => (lacksIndex(row) ? ['', ...row] : row))
    .filter(fits)
    .slice(-2);
  if (rows.length === 0) return undefined;
  const isUnits = (row: readonly string[]) =>
    row.every((cell) => /^\W*([kmg]?hz|db|deg|rad|[km]?ohms?|[km]?Ω|[muµ]?s|mu|°|mag|ang|re|im|)\W*$/i.test(cell));
  const used = rows.length === 2 && isUnits(rows[1]) ? rows : rows.slice(-1);
  return Array.from({ length: width }, (_, k) =>
    classify(
      used
        .map((row) => row[k])
        .join(' ')
        .trim(),
    ),
  );
}

/** What each column is called. The halves of a complex cell share its heading, unless each has its own. */
export function headingsOf(table: Table): Heading[] | undefined {
  const { origins, width, headings } = table;
  const grouped = groupedHeadings(table);
  if (grouped) return grouped;
  const own = namesAbove(table, width);
  const shared = origins.some(({ half }) => half) && namesAbove(table, origins[width - 1].column + 1);
  if (!shared || (own && headings[headings.length - 1].length >= width)) return own;
  return origins.map(({ column, half }) => {
    const heading = shared[column];
    const inDb = half === 'magnitude' && PARTS.db.test(heading.text.toLowerCase());
    return { ...heading, part: inDb ? 'db' : (half ?? heading.part) };
  });
}

const HALF_MARKS = { re: 'Re', im: 'Im', magnitude: '|·|', db: 'dB', angle: '∠' };

/** For the preview: each column's heading, marked where the column is half of a complex cell. */
export function columnNames(table: Table): string[] {
  const headings = headingsOf(table);
  return table.origins.map(({ half }, k) =>
    `${headings?.[k]?.text ?? ''} ${half ? `(${HALF_MARKS[half]})` : ''}`.trim(),
  );
}

/** The S-parameters that the headings name, in their order, where they do not say which column is which half. */
export function parametersAbove({ headings }: Table): string[] {
  const namesIn = (row: readonly string[]) => [...new Set(row.flatMap((cell) => classify(cell).of ?? []))];
  const rows = headings.slice(-4).map((row) => namesIn(row).filter((name) => name.startsWith('S')));
  return rows.findLast((names) => names.length > 0) ?? [];
}

export function frequencyUnitIn(text: string): FrequencyUnit | undefined {
  const found = /(?<![a-zа-я])(?:([kmgt]?)hz|([кмг]?)гц)(?![a-zа-я])/.exec(inWords(text).toLowerCase());
  const units: Record<string, FrequencyUnit> = { k: 'kHz', m: 'MHz', g: 'GHz', t: 'THz', к: 'kHz', м: 'MHz', г: 'GHz' };
  return found ? (units[found[1] ?? found[2]] ?? 'Hz') : undefined;
}

/** The factor that a heading's unit calls for: kΩ, mS, an analyser's mU, per cent, or a value normalised to Z0. */
export function scaleIn({ text, of, part }: Heading, referenceOhms: number): number {
  if (part === 'angle' || part === 'db' || part === 'returnLoss' || part === 'nfMin') return 1;
  const prefix = /(?<!\p{L})([kKMmuµμкМм]|мк)(?:[ΩΩ]|[oO]hms?|OHMS?|Ом|S|См|U)(?![\p{L}\d])/u.exec(text)?.[1];
  if (prefix) return /^[kKк]/.test(prefix) ? 1e3 : /^[MМ]/.test(prefix) ? 1e6 : /^[mм]$/.test(prefix) ? 1e-3 : 1e-6;
  if (text.includes('%')) return 0.01;
  const normalized = /norm|[/*·] ?([zy]_?[0o]|50|75)\b/i.test(text);
  return !normalized || part === 'rn' ? 1 : of === 'Z' ? referenceOhms : of === 'Y' ? 1 / referenceOhms : 1;
}

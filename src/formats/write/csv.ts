import { csvFormatRows } from 'd3-dsv';
import { figure } from './text.ts';

export type Cell = string | number | undefined;

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? figure(cell) : '';
  // A spreadsheet would run text that starts like a formula, also after a semicolon where that is its separator.
  return (cell ?? '').replace(/(^|[;\t\r\n])(?=\s*[=+\-@])/g, "$1'");
}

/** A figure that does not exist is an empty cell. The byte-order mark tells spreadsheets that this is UTF-8. */
export const writeCsv = (rows: readonly (readonly Cell[])[]): string =>
  `\ufeff${csvFormatRows(rows.map((row) => row.map(cellText)))}\n`;

import { reading } from '../../locales/en/reading.ts';

export type Reading = typeof reading;
export type NoteCode = Exclude<keyof Reading, 'atLine'>;

/** A warning or a refusal, kept as a code so that it can be shown in any language. */
export interface Note {
  readonly code: NoteCode;
  readonly line?: number;
  readonly values: readonly (string | number)[];
}

export function note<Code extends NoteCode>(code: Code, line?: number, ...values: Parameters<Reading[Code]>): Note {
  return { code, line, values };
}

export const isNoteCode = (code: unknown): code is NoteCode =>
  typeof code === 'string' && code !== 'atLine' && Object.hasOwn(reading, code);

export function describeNote({ code, line, values }: Note, messages: Reading = reading): string {
  const text = (messages[code] as (...values: unknown[]) => string)(...values);
  return line === undefined ? text : messages.atLine(line, text);
}

export class ReadError extends Error {
  constructor(readonly note: Note) {
    super(describeNote(note));
    this.name = 'ReadError';
  }
}

export function refuse<Code extends NoteCode>(code: Code, line?: number, ...values: Parameters<Reading[Code]>): never {
  throw new ReadError(note(code, line, ...values));
}

/** Adds a warning unless one of its kind is there already. */
export function warnOnce(notes: Note[], warning: Note): void {
  if (!notes.some(({ code }) => code === warning.code)) notes.push(warning);
}

/** Enough of a file's text to recognise it in a message. */
export const excerpt = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

export const LIMITS = { bytes: 100 * 2 ** 20, ports: 32, frequencies: 1_000_000 };

const GUESSES = new Set([
  'guessedUnit',
  'guessedAngleUnit',
  'guessedColumns',
  'guessedNoiseResistance',
  'guessedPhase',
  'guessedPair',
  'guessedDecimal',
]);
/** Whether the note is of a guess that the user should confirm in a preview. */
export const isGuess = ({ code }: Note): boolean => GUESSES.has(code) || code === 'noOptionLine';

import type { Design, Workspace } from '../formats/design/design.ts';
import type { Learning } from '../locales/learning.ts';
import { tangentOf } from '../store/amplifier/tangent.ts';
import type { View } from '../store/view.ts';
import { amplifierFacts } from './amplifierFacts.ts';
import { matchFacts } from './matchFacts.ts';

type Extras = Record<number, Pick<View, 'preview' | 'tangent'> | undefined>;

export interface Lesson {
  readonly workspace: Workspace;
  /** For each move, the groups of the scene that it adds to the chart. */
  readonly reveals: readonly (readonly string[])[];
  /** The problem with its answer, then a text for each move; none where the design has no figures. */
  readonly tell: (design: Design, words: Learning) => { texts?: readonly string[]; extras?: Extras };
}

/** The empty prefix matches every id, so a lesson's last move shows the whole design. */
const EVERYTHING = [''];

function inMatch(number: keyof Learning['match'], ...reveals: string[][]): [number, Lesson] {
  const tell: Lesson['tell'] = (design, words) => {
    const facts = matchFacts(design);
    return {
      texts: facts && words.match[number](facts),
      extras: number === 8 ? { 4: { preview: facts?.singleLineElements } } : undefined,
    };
  };
  return [number, { workspace: 'match', reveals: [...reveals, EVERYTHING], tell }];
}

function inAmplifier(number: keyof Learning['amplifier'], ...reveals: string[][]): [number, Lesson] {
  const tell: Lesson['tell'] = (design, words) => {
    const facts = amplifierFacts(design);
    const tangent =
      number === 10 && facts?.shuntOhms
        ? tangentOf({ position: 'shuntOutput', value: facts.shuntOhms }, design.referenceOhms)
        : undefined;
    return { texts: facts && words.amplifier[number](facts), extras: { 4: tangent && { tangent } } };
  };
  return [number, { workspace: 'amplifier', reveals: [...reveals, EVERYTHING], tell }];
}

const ENDS = ['load', 'source', 'target', 'guide'];

export const LESSONS: Record<number, Lesson | undefined> = Object.fromEntries([
  inMatch(1, ['load'], ['vector']),
  inMatch(2, ['load'], ['circle']),
  inMatch(3, ['load', 'circle'], ['maximum'], ['minimum']),
  inMatch(4, ['load', 'circle'], ['maximum'], ['minimum']),
  inMatch(5, ['load', 'circle'], ['admittance']),
  inMatch(6, ENDS, ['step:1']),
  inMatch(7, ENDS, ['step:1']),
  inMatch(8, ENDS, ['step:1'], ['step']),
  inMatch(9, ENDS, ['step:1']),
  inAmplifier(10, [], ['stability:load'], ['stability']),
  inAmplifier(11, ['stability'], ['operating']),
  inAmplifier(12, ['optimum'], ['noise']),
  inAmplifier(13, ['stability'], ['operating'], ['termination:load', 'port'], ['inputVswr']),
  inAmplifier(
    14,
    ['stability', 'available', 'operating'],
    ['termination', 'port'],
    ['inputVswr'],
    ['noise', 'optimum'],
  ),
  inMatch(15, ['load', 'source', 'trace:before', 'vswr'], ['step'], ['trace']),
  inAmplifier(16, ['stability'], ['noise', 'optimum', 'available', 'operating'], ['termination', 'port', 'goals']),
]);

import { amplifierLessons } from './amplifierLessons.ts';
import { matchLessons } from './matchLessons.ts';

export const learning = {
  lesson: 'Lesson',
  close: 'Close the lesson',
  back: 'Back',
  next: 'Next',
  solved: 'Problem and answer',
  move: (move: number, count: number) => `Move ${move} of ${count}`,
  cannotTell: 'There is no data at this frequency, so the lesson has no numbers to show.',
  match: matchLessons,
  amplifier: amplifierLessons,
  working: {
    titles: { match: 'Matching network', amplifier: 'Amplifier' },
    parts: 'Parts',
    plots: 'Across frequency',
    result: 'The match at the source',
    step: (number: number, name: string, value: string) => `Step ${number}: ${name} ${value}`,
    noData: 'There is no data at the design frequency.',
    open: 'An open circuit: z is infinite and Γ = 1.',
    fromSource: 'The steps start at the source and aim at the conjugate of the load.',
    withLoss: 'With the part’s loss and self-resonance, it adds:',
    lossyStub: 'With loss, the stub’s Z is Z_c·tanh γl when shorted and Z_c·coth γl when open. It adds:',
    rlc: {
      series: 'The part’s Z is R + jωL + 1/(jωC). It adds:',
      parallel: 'The part’s Y is 1/R + jωC + 1/(jωL). It adds:',
    },
    fromData: 'Interpolated from the part’s data, it adds:',
    withParts: 'These are the S-parameters of the device together with its stabilising parts.',
    stabilityCircle: { source: 'Source stability circle', load: 'Load stability circle' },
    stableInside: 'The stable side is the inside.',
    stableOutside: 'The stable side is the outside.',
    straight: 'This boundary has no centre or radius: it is a straight line, or there is none.',
    circle: (name: string) => `Circle for ${name}`,
  },
};

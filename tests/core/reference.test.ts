import { expect, test } from 'vitest';
import { amplifierFigures, solveLadder } from '../../src/index.ts';
import { add, db, expectClose, mag, reference } from '../support/maths.ts';

test('ladders agree with scikit-rf to 1e-7', () => {
  const ladders = reference('ladders');
  expect(ladders).toHaveLength(120);
  for (const ladder of ladders) {
    const { inputOhms, transducerGainDb } = solveLadder(ladder);
    expectClose(inputOhms, ladder.inputOhms, 1e-7);
    if (ladder.elements.some(({ connection }) => connection !== 'series')) {
      expectClose(transducerGainDb, ladder.transducerGainDb, 1e-7);
      continue;
    }
    // With series parts alone the listed gain is off by up to 7e-6 dB. One current flows, so the exact gain is plain.
    const loop = add(ladder.inputOhms, ladder.sourceOhms);
    expectClose(transducerGainDb, db((4 * ladder.sourceOhms.re * ladder.loadOhms.re) / mag(loop) ** 2), 1e-9);
    expectClose(transducerGainDb, ladder.transducerGainDb, 1e-6);
  }
});

test('two-ports agree with scikit-rf to 1e-7', () => {
  const cases = reference('two-ports');
  expect(cases).toHaveLength(120);
  for (const { device, gammaSource, gammaLoad, expected } of cases) {
    const figures = amplifierFigures(device, gammaSource, gammaLoad);
    for (const [key, value] of Object.entries(expected)) expectClose(figures[key], value, 1e-7);
  }
});

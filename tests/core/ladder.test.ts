import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { groundsDc, passesDc } from '../../src/core/ladder/kinds.ts';
import { loadOhmsAt, sampleLoad } from '../../src/core/ladder/load.ts';
import { locusOf } from '../../src/core/ladder/locus.ts';
import { analyzeMicrostrip, designMicrostrip } from '../../src/core/ladder/microstrip.ts';
import { reachToward } from '../../src/core/ladder/reach.ts';
import { ohmsThrough } from '../../src/core/ladder/solve.ts';
import { ladderStress } from '../../src/core/ladder/stress.ts';
import { bandwidthAround, sweepLadder } from '../../src/core/ladder/sweep.ts';
import { retunePair } from '../../src/core/matching/retune.ts';
import { extendPort } from '../../src/core/network/extension.ts';
import { salientFrequencies } from '../../src/core/network/thin.ts';
import { solveLadder } from '../../src/index.ts';
import * as m from '../support/maths.ts';

const { anyElement, anyOhms, between, c, expectClose, gamma, inv, mag, sub } = m;
const frequencyHz = 500e6;
const omega = 2 * Math.PI * frequencyHz;
const anyProblem = fc.record({
  loadOhms: anyOhms,
  sourceOhms: anyOhms,
  elements: fc.array(anyElement, { maxLength: 5 }),
  frequencyHz: fc.constant(frequencyHz),
});
const solveFor = (loadOhms, ...elements) => solveLadder({ loadOhms, sourceOhms: c(50), elements, frequencyHz });

describe('solving', () => {
  test('25 Ω in series with 25 Ω is a match that loses half the power', () => {
    const { vswr, transducerGainDb } = solveFor(c(25), { kind: 'resistor', connection: 'series', ohms: 25 });
    expectClose(vswr, 1);
    m.expectDigits(transducerGainDb, '-3.01');
  });

  test('opens and shorts are ordinary values', () => {
    const [gap, bridge] = [
      { kind: 'capacitor', connection: 'series', farads: 0 },
      { kind: 'inductor', connection: 'shunt', henries: 0 },
    ];
    expect(solveFor(c(Infinity), gap, gap)).toMatchObject({ inputOhms: { re: Infinity }, transducerGainDb: -Infinity });
    expect(solveFor(c(0), bridge, bridge)).toMatchObject({ inputOhms: { re: 0 }, vswr: Infinity });
    expectClose(solveFor(c(Infinity), { kind: 'resistor', connection: 'shunt', ohms: 75 }).inputOhms, 75);
    expectClose(solveFor(c(0), { kind: 'line', z0Ohms: 75, lengthMeters: 1e6, lossDbPerMeter: 10 }).inputOhms, 75);
  });

  test('bad input names its cause', () => {
    expect(() => solveFor(c(50), { kind: 'diode' })).toThrow(/elements\[0\]: kind/);
    expect(() => solveFor(c(50), { kind: 'inductor', connection: 'series', henries: -1 })).toThrow(/henries/);
    expect(() => solveFor(c(50), { kind: 'resistor', ohms: 1 })).toThrow(/connection/);
    expect(() => solveFor(50)).toThrow(/loadOhms/);
  });

  test('a sweep agrees with the solver, whatever the chart’s Z0', () => {
    fc.assert(
      fc.property(anyProblem, between(5, 600), (problem, z0) => {
        const load = m.onePort([frequencyHz], () => problem.loadOhms);
        const sweep = sweepLadder(load, problem.elements, problem.sourceOhms, z0);
        const { inputOhms, transducerGainDb, mismatch } = solveLadder(problem);
        expectClose(c(...sweep.gamma), gamma(inputOhms, z0));
        expectClose(m.db(sweep.gain[0]), transducerGainDb, 1e-7);
        expectClose(sweep.mismatch[0], mismatch);
      }),
    );
  });

  test('seen from the source, a lossless ladder has the same mismatch', () => {
    const elements = [
      { kind: 'transformer', turnsRatio: 1.7 },
      { kind: 'coupled', primaryHenries: 2e-8, secondaryHenries: 5e-8, coupling: 0.6 },
      { kind: 'line', z0Ohms: 70, lengthMeters: 0.1 },
    ];
    const back = ohmsThrough(c(50), elements.toReversed(), frequencyHz, true);
    expectClose(mag(m.div(sub(back, c(30, -40)), m.add(back, c(30, 40)))), solveFor(c(30, 40), ...elements).mismatch);
  });

  test('direct current is blocked by a series C and shorted by a shunt L', () => {
    const part = (kind, connection) => passesDc([{ kind, connection }]);
    expect([part('inductor', 'series'), part('capacitor', 'shunt'), part('resistor', 'shunt')]).toEqual([
      true,
      true,
      true,
    ]);
    expect([part('inductor', 'shunt'), part('capacitor', 'series')]).toEqual([false, false]);
  });

  test('a shunt L grounds the end that no series C shields from it', () => {
    const highPass = [
      { kind: 'inductor', connection: 'shunt' },
      { kind: 'capacitor', connection: 'series' },
    ];
    expect([highPass, highPass.toReversed()].map(groundsDc)).toEqual([true, false]);
    expect(groundsDc([{ kind: 'line' }, { kind: 'stub', connection: 'shunt', end: 'short' }])).toBe(true);
  });
});

describe('power', () => {
  test('power in equals power delivered plus power lost', () => {
    fc.assert(
      fc.property(anyProblem, (problem) => {
        const { inputWatts, loadWatts, parts } = ladderStress(problem, 10);
        const { mismatch, transducerGainDb } = solveLadder(problem);
        expectClose(inputWatts, 10 * (1 - mismatch ** 2), 1e-7);
        expectClose(loadWatts, 10 * 10 ** (transducerGainDb / 10), 1e-7);
        // Each two-terminal lumped part must burn |I|²·R/2, with R from its own impedance.
        const lost = problem.elements.map((element, k) => {
          if (!element.connection || element.kind === 'stub') return parts[k].lostWatts;
          return (parts[k].peakAmps ** 2 * solveFor(c(0), { ...element, connection: 'series' }).inputOhms.re) / 2;
        });
        expect(Math.min(0, ...lost)).toBeGreaterThan(-1e-9);
        expectClose(loadWatts + lost.reduce((a, b) => a + b, 0), inputWatts, 1e-7);
      }),
    );
  });

  test('a line’s peak voltage is the top of its standing wave', () => {
    const elements = [{ kind: 'line', z0Ohms: 50, lengthMeters: 0.5 }];
    const { parts } = ladderStress({ loadOhms: c(25), sourceOhms: c(50), elements, frequencyHz }, 1);
    expectClose(parts[0].peakVolts, 10 * (1 + 1 / 3), 1e-4);
    expectClose(parts[0].peakAmps, 0.2 * (1 + 1 / 3), 1e-4);
  });
});

describe('dragging', () => {
  const context = { fromOhms: c(100, 50), frequencyHz, referenceOhms: 50, reversed: false };

  test('a locus runs without gaps from the last point to the next', () => {
    fc.assert(
      fc.property(anyOhms, anyElement, (fromOhms, element) => {
        const points = locusOf(element, { ...context, fromOhms });
        expectClose(points[0], gamma(fromOhms));
        expectClose(points.at(-1), gamma(solveFor(fromOhms, element).inputOhms));
        if (element.kind === 'coupled') return;
        for (let k = 1; k < points.length; k++) expect(mag(sub(points[k], points[k - 1]))).toBeLessThan(0.13);
      }),
    );
  });

  test('a shunt stub keeps G, and a 75 Ω line keeps |Γ| on 75 Ω', () => {
    const stub = { kind: 'stub', connection: 'shunt', end: 'short', z0Ohms: 50, lengthMeters: 0.05 };
    for (const point of locusOf(stub, context)) expectClose(inv(m.ohms(point)).re * 1000, 8);
    for (const point of locusOf({ kind: 'line', z0Ohms: 75, lengthMeters: 0.2 }, context)) {
      expectClose(mag(gamma(m.ohms(point), 75)), mag(gamma(c(100, 50), 75)));
    }
  });

  test('a drag finds the value that reaches the pointer', () => {
    fc.assert(
      fc.property(anyOhms, m.logBetween(1e-9, 1e-7), (fromOhms, henries) => {
        const pointer = gamma(c(fromOhms.re, fromOhms.im + omega * henries));
        const part = { kind: 'inductor', connection: 'series', henries: 1e-8 };
        const { value } = reachToward(part, { ...context, fromOhms }, { pointer, targetOhms: c(50), snapWithin: 0 });
        expectClose(value / henries, 1, 1e-6);
      }),
    );
  });

  test('near the source’s R circle, it snaps onto it', () => {
    const part = { kind: 'capacitor', connection: 'shunt', farads: 1e-12 };
    const { value, snap } = reachToward(part, context, {
      pointer: gamma(c(52, -61)),
      targetOhms: c(50),
      snapWithin: 0.03,
    });
    expect(snap).toBe('resistance');
    m.expectDigits(value * 1e12, '4.392');
  });

  test('an end point retunes two lossy parts', () => {
    const pair = [
      { kind: 'capacitor', connection: 'shunt', farads: 4e-12 },
      { kind: 'inductor', connection: 'series', henries: 2e-8 },
    ];
    const realize = (parts) => parts.map((part) => ({ ...part, q: 40 }));
    const parts = retunePair(pair, context, gamma(c(30, 10)), realize);
    expect(parts.map(({ kind }) => kind)).toEqual(['capacitor', 'inductor']);
    expectClose(solveFor(c(100, 50), ...realize(parts)).inputOhms, c(30, 10), 1e-7);
  });
});

describe('across frequency', () => {
  const resonator = (q, centreHz) => (w) =>
    c(50, 50 * q * (w / (2 * Math.PI * centreHz) - (2 * Math.PI * centreHz) / w));

  test('a matched resonator’s bandwidth is f0·(S − 1)/(Q·√S)', () => {
    const sweep = sweepLadder(m.onePort(m.steps(4e8, 6e8, 2001), resonator(20, 5e8)), [], c(50), 50);
    const { band, openEnded } = bandwidthAround(sweep, 5e8, 1 / 3);
    expectClose((band[1] - band[0]) / 5e8, 1 / (20 * Math.SQRT2), 1e-6);
    expect(openEnded).toBe(false);
    expect(bandwidthAround(sweep, 4.2e8, 1 / 3)).toBeUndefined();
  });

  test('a typed load follows its series or parallel equivalent', () => {
    const at = (model, ohms) => loadOhmsAt({ model, ohms, atHz: 1e9 }, 2e9);
    expectClose(at('constant', c(100, 50)), c(100, 50));
    expectClose(at('series', c(100, 50)), c(100, 100));
    expectClose(at('series', c(100, -50)), c(100, -25));
    expectClose(at('parallel', c(100, 50)), inv(c(0.008, -0.002)));
  });

  test('a port extension takes a lossy cable out again', () => {
    const cable = { kind: 'line', z0Ohms: 50, lengthMeters: 1.3, velocityFactor: 0.66, lossDbPerMeter: 0.5 };
    const measured = m.onePort([frequencyHz], () => solveFor(c(20, -30), cable).inputOhms);
    const extension = { delaySeconds: 1.3 / (0.66 * 299_792_458), lossDb: 0.65, lossAtHz: frequencyHz };
    const bare = extendPort(measured, extension);
    expectClose(loadOhmsAt(bare, frequencyHz), c(20, -30));
    expectClose(c(...extendPort(bare, { ...extension, delaySeconds: -extension.delaySeconds }).s), c(...measured.s));
  });

  test('thinning 100,001 points keeps a resonance a few samples wide', () => {
    const load = m.onePort(m.steps(1e8, 1.1e9, 100_001), resonator(20_000, 637.77e6));
    const thin = sampleLoad(load, salientFrequencies(load, 200, 200));
    expect(thin.frequencyHz.length).toBeLessThanOrEqual(400);
    expect(Math.min(...sweepLadder(thin, [], c(50), 50).mismatch)).toBeLessThan(1e-3);
  });

  test.each(['series', 'shunt'])('a capacitor measured in %s keeps its ESR between samples', (fixture) => {
    const ohmsAt = (hertz) => c(0.2, -1 / (2 * Math.PI * hertz * 2e-12));
    const s = [4.5e8, 5.5e8].flatMap((hertz) => {
      const z = ohmsAt(hertz);
      const s21 = fixture === 'series' ? m.div(c(100), m.add(z, c(100))) : m.div(z, m.add(z, c(25)));
      const s11 = fixture === 'series' ? sub(c(1), s21) : sub(s21, c(1));
      return [s11, s21, s21, s11].flatMap(({ re, im }) => [re, im]);
    });
    const data = {
      ports: 2,
      frequencyHz: Float64Array.of(4.5e8, 5.5e8),
      s: Float64Array.from(s),
      referenceOhms: [50, 50],
    };
    const { inputOhms } = solveFor(c(0), { kind: 'measured', connection: 'series', fixture, data });
    expectClose(inputOhms.re, 0.2, 0.003);
    expectClose(inputOhms.im, ohmsAt(frequencyHz).im, 1e-5);
  });
});

describe('microstrip', () => {
  const substrate = (permittivity, heightMeters, copperMeters = 0) => ({ permittivity, heightMeters, copperMeters });

  /** Wheeler's 1977 formula, an independent fit that is good to about 1 %. */
  function wheelerOhms(u, er) {
    const a = ((14 + 8 / er) / 11) * (4 / u);
    return (
      (42.4 / Math.sqrt(er + 1)) * Math.log(1 + (4 / u) * (a + Math.sqrt(a * a + (Math.PI ** 2 * (1 + 1 / er)) / 2)))
    );
  }

  test('agrees with Wheeler’s formula', () => {
    fc.assert(
      fc.property(between(25, 110), between(2, 11), (z0, er) => {
        expectClose(wheelerOhms(designMicrostrip(z0, substrate(er, 1e-3)).widthMeters / 1e-3, er), z0, 0.015);
      }),
    );
  });

  test('air has ε_eff = 1, thick copper narrows the strip, and the range is kept', () => {
    expectClose(analyzeMicrostrip(1, substrate(1, 1e-3)).effectivePermittivity, 1);
    const [thin, thick] = [0, 35e-6].map((copper) => designMicrostrip(50, substrate(4.4, 1.6e-3, copper)).widthMeters);
    expect(thin - thick).toBeGreaterThan(20e-6);
    expect(thin - thick).toBeLessThan(80e-6);
    expect(designMicrostrip(400, substrate(4.4, 1.6e-3))).toBeUndefined();
  });
});

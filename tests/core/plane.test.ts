import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundaryNear, crossings, reachWithin, walkBoundary } from '../../src/core/plane/boundary.ts';
import { gammaOf, ohmsOf, OPEN, reciprocal } from '../../src/core/plane/impedance.ts';
import { applyMap, changeReference } from '../../src/core/plane/mobius.ts';
import { pointFigures } from '../../src/core/plane/pointFigures.ts';
import * as region from '../../src/core/plane/region.ts';
import { standingWave } from '../../src/core/plane/standingWave.ts';
import { anyGamma, anyOhms, anyPolar, between, c, expectClose, gamma, inv, mag, ohms, sub } from '../support/maths.ts';

const anyReference = between(5, 600);

test('Z, Y and Γ round-trip, outside the chart too', () => {
  fc.assert(
    fc.property(anyPolar(0.01, 3), anyReference, (reflection, z0) => {
      const z = ohmsOf(reflection, z0);
      expectClose(z, ohms(reflection, z0));
      expectClose(gammaOf(z, z0), reflection);
      expectClose(reciprocal(z), inv(z));
    }),
  );
});

test('a change of reference keeps impedances and regions', () => {
  fc.assert(
    fc.property(anyOhms, anyReference, between(1, 200), (z, z0, resistance) => {
      const map = changeReference(50, z0);
      expectClose(applyMap(map, gamma(z)), gamma(z, z0));
      const moved = region.image(region.resistanceAtLeast(resistance, 50), map);
      expect(region.contains(moved, gamma(z, z0))).toBe(z.re >= resistance);
    }),
  );
});

test('a point lies on its own R, X, G and Q contours', () => {
  fc.assert(
    fc.property(anyOhms, anyReference, (z, z0) => {
      const contours = [
        region.resistanceAtLeast(z.re, z0),
        region.reactanceAtLeast(z.im, z0),
        region.conductanceAtLeast(inv(z).re, z0),
        region.constantQ(z.im / z.re),
      ];
      for (const contour of contours) expectClose(boundaryNear(contour, gamma(z, z0)).point, gamma(z, z0), 1e-7);
    }),
  );
});

test('a walk along a boundary stays on it and leaves the chart at its reach', () => {
  fc.assert(
    fc.property(anyPolar(0.5, 3), between(0.1, 0.9), fc.boolean(), (centre, depth, inside) => {
      const radius = Math.abs(mag(centre) - 1) + depth;
      const disc = region.disc(centre, radius);
      const frame = boundaryNear(inside ? disc : region.complement(disc), c(0));
      const exit = walkBoundary(frame, reachWithin(frame, c(0), 1));
      expectClose(mag(sub(exit, centre)), radius);
      expectClose(mag(exit), 1);
      expect(crossings(disc, region.UNIT_DISC).some((point) => mag(sub(point, exit)) < 1e-7)).toBe(true);
    }),
  );
});

test('a straight boundary has no circle but keeps its side', () => {
  expect(region.boundaryCircle(region.UPPER_HALF)).toBeUndefined();
  expect([c(9, 0.1), c(9, -0.1)].map((point) => region.contains(region.UPPER_HALF, point))).toEqual([true, false]);
  expectClose(crossings(region.UPPER_HALF, { a: 0, b: c(1), c: -1 })[0], c(0.5));
});

test('an open, a short, a pure reactance and a negative resistance have no NaN figures', () => {
  const [open, short, reactive, negative] = [OPEN, c(0), c(0, 37), c(-20, 5)].map((z) => pointFigures(z, 50, 1e9));
  expect([open.gamma.re, short.gamma.re]).toEqual([1, -1]);
  expect([open.vswr, short.vswr, reactive.vswr, negative.vswr]).toEqual([Infinity, Infinity, Infinity, undefined]);
  expect([open.q, reactive.q]).toEqual([undefined, Infinity]);
  JSON.stringify([open, short, reactive, negative], (_key, value) => (expect(value).not.toBeNaN(), value));
});

test('series and parallel equivalents', () => {
  const { series, parallel, mismatchLossDb } = pointFigures(c(100, 50), 50, 1e9 / (2 * Math.PI));
  expectClose(series.part.henries * 1e9, 50);
  expectClose(parallel.ohms, 125);
  expectClose(parallel.part.henries * 1e9, 250);
  expectClose(mismatchLossDb, -10 * Math.log10(0.8));
});

test('voltage peaks at 1 + |Γ| where current dips to 1 − |Γ|', () => {
  fc.assert(
    fc.property(anyGamma, (reflection) => {
      const wave = standingWave(reflection, pointFigures(ohms(reflection), 50, 1).extremes.maximum);
      expectClose(c(wave.voltage, wave.current), c(1 + mag(reflection), 1 - mag(reflection)));
    }),
  );
});

import { expect, test } from 'vitest';
import {
  hasAmbiguousComma,
  parseBand,
  parseComplex,
  parseLength,
  parseQuantity,
  parseVswr,
  splitList,
  withAngleMark,
} from '../../src/formats/quantity.ts';
import { c, expectClose, pol } from '../support/maths.ts';

test.each([
  ['4.7p', 'farads', 4.7e-12],
  ['4,7 pF', 'farads', 4.7e-12],
  ['4p7', 'farads', 4.7e-12],
  ['100f', 'farads', 1e-13],
  ['10 пФ', 'farads', 1e-11],
  ['2.2uf', 'farads', 2.2e-6],
  ['3n9', 'henries', 3.9e-9],
  ['1,5 мкГн', 'henries', 1.5e-6],
  ['1e-9', 'henries', 1e-9],
  ['2.4G', 'hertz', 2.4e9],
  ['500 MHz', 'hertz', 5e8],
  ['868mhz', 'hertz', 868e6],
  ['433,92 МГц', 'hertz', 433.92e6],
  ['1 Hz', 'hertz', 1],
  ['1 THz', 'hertz', 1e12],
  ['868 000 000', 'hertz', 868e6],
  ['1 000 MHz', 'hertz', 1e9],
  ['1,575.42 MHz', 'hertz', 1575.42e6],
  ['±2%', 'percent', 2],
  ['0.5 dB/m', 'dbPerMeter', 0.5],
  ['25 dB/100 m', 'dbPerMeter', 0.25],
  ['25 дБ/100 м', 'dbPerMeter', 0.25],
  ['0.3048 dB/ft', 'dbPerMeter', 1],
  ['4k7', 'ohms', 4700],
  ['4R7', 'ohms', 4.7],
  ['75 Ом', 'ohms', 75],
  ['50 mΩ', 'ohms', 0.05],
  ['−3 dB', 'db', -3],
  ['30 dBm', 'watts', 1],
  ['1.6mm', 'meters', 0.0016],
  ['2 m', 'meters', 2],
  ['5 см', 'meters', 0.05],
  ['66%', 'number', 0.66],
  ['2 in', 'meters', 0.0508],
  ['1.5:1', 'number', 1.5],
])('%s in %s', (text, unit, value) => expect(parseQuantity(text, unit)).toBe(value));

test('a bare number keeps the prefix that is shown', () => {
  expect(parseQuantity('868', 'hertz', 5e8)).toBe(868e6);
  expect(parseQuantity('5.8', 'hertz', 2.4e9)).toBe(5.8e9);
  expect(parseQuantity('22', 'henries', 1.9e-8)).toBe(22e-9);
  expect(parseQuantity('0.6', 'farads', 4e-13)).toBe(6e-13);
  expect(parseQuantity('868', 'hertz', 2.4e9)).toBe(868e6);
  expect(parseQuantity('2', 'meters', 0)).toBe(2);
  expect(parseQuantity('220', 'ohms', 4700)).toBe(220);
});

test.each(['', 'abc', '4.7 nH', '1.2.3', '4.7p7', '1e999', '5 5', '0x10', '--1'])('“%s” is no capacitance', (text) => {
  expect(parseQuantity(text, 'farads')).toBeUndefined();
});

test.each([
  ['25+j100', 'ohms', c(25, 100)],
  ['25 - 100j', 'ohms', c(25, -100)],
  ['25,5 − j10 Ом', 'ohms', c(25.5, -10)],
  ['50+j(-20)', 'ohms', c(50, -20)],
  ['50+-j20', 'ohms', c(50, -20)],
  ['50-j(-20)', 'ohms', c(50, 20)],
  ['-j', 'ohms', c(0, -1)],
  ['j50+10', 'ohms', c(10, 50)],
  ['1k-j2.2k', 'ohms', c(1000, -2200)],
  ['120k + j3.4k Ω', 'ohms', c(120e3, 3400)],
  ['1e2+1e-1i', 'ohms', c(100, 0.1)],
  ['(8 − j4) mS', 'siemens', c(0.008, -0.004)],
  ['8-j4', 'siemens', c(0.008, -0.004)],
  ['0.02', 'siemens', c(0.02)],
  ['0.8∠-140', 'number', pol(0.8, -140)],
  ['0.8<-140°', 'number', pol(0.8, -140)],
  ['0.8/-140', 'number', pol(0.8, -140)],
  ['-20 dB @ 90', 'number', c(0, 0.1)],
  ['100 Ω∠60°', 'ohms', pol(100, 60)],
])('%s in %s', (text, unit, value) => expectClose(parseComplex(text, unit), value, 1e-12));

test.each(['', 'j+j', '1+2', '25+', '1+2j+3', '-1∠20', '1∠', 'fifty', '25 100', '25, 100'])(
  '“%s” is no impedance',
  (text) => {
    expect(parseComplex(text, 'ohms')).toBeUndefined();
  },
);

test.each([
  ['0.18λ', 0.18, 'wavelengths'],
  ['1/4λ', 0.25, 'wavelengths'],
  ['10 ft', 3.048, 'meters'],
  ['3λ/8', 0.375, 'wavelengths'],
  ['0.25 lambda', 0.25, 'wavelengths'],
  ['λ', 1, 'wavelengths'],
  ['1/4', 0.25, 'wavelengths'],
  ['0.3 wavelengths', 0.3, 'wavelengths'],
  ['45 degrees', 45, 'degrees'],
  ['3 feet', 0.9144, 'meters'],
  ['90°', 90, 'degrees'],
  ['45', 45, 'degrees'],
  ['12 mm', 0.012, 'meters'],
  ['1000 mil', 0.0254, 'meters'],
])('the length %s', (text, value, unit) => {
  expect(parseLength(text, { value: 10, unit: 'degrees' })).toEqual({ value: expect.closeTo(value, 12), unit });
});

test('a VSWR may be typed as a return loss', () => {
  // 20 dB is |Γ| = 0.1.
  for (const text of ['20 dB', '-20dB']) expect(parseVswr(text)).toBeCloseTo(1.1 / 0.9, 12);
  expect(['1.5:1', '0 dB'].map(parseVswr)).toEqual([1.5, undefined]);
});

test('a data sheet’s pair is a size and an angle', () => {
  expectClose(parseComplex(withAngleMark('0.3 −30'), 'number'), pol(0.3, -30));
  expectClose(parseComplex(withAngleMark('20 dB 80°'), 'number'), pol(10, 80));
  expectClose(parseComplex(withAngleMark('0.3 -0.2j'), 'number'), c(0.3, -0.2));
});

test('lists and commas', () => {
  expect(splitList('1.5, 2; 3 4,5')).toEqual(['1.5', '2', '3', '4,5']);
  expect(splitList('1.8,2.0')).toEqual(['1.8', '2.0']);
  expect(splitList('4,7 pF 10p,22p')).toEqual(['4,7 pF', '10p', '22p']);
  expect(['1,000', '0,125', '4,7', '1,0005', '1,575.42 MHz'].map(hasAmbiguousComma)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('bands', () => {
  for (const text of ['863-870 MHz', '863 – 870', '866.5±3.5 MHz', '863M to 0.87G', '8.63e8..8.7e+8', '863…870 МГц']) {
    expect(parseBand(text, 5e8)).toEqual([863e6, 870e6]);
  }
  expect(parseBand('2.4-2.48 GHz', 5e8)).toEqual([2.4e9, 2.48e9]);
  expect(parseBand('868', 5e8)).toEqual([868e6, 868e6]);
  for (const text of ['870-863', '0-5', '1-2-3', '-5', '863 870', '50 100 MHz'])
    expect(parseBand(text, 5e8)).toBeUndefined();
});

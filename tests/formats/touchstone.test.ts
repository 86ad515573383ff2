import { describe, expect, test } from 'vitest';
import { selectPorts } from '../../src/core/network/network.ts';
import { noiseAt, readNetwork, sParametersAt } from '../../src/index.ts';
import { bytesOf, c, expectClose, gamma, pol } from '../support/maths.ts';

const read = (text, name = 'part.s2p') => readNetwork(typeof text === 'string' ? bytesOf(text) : text, name);
const expectMatrix = (network, hertz, expected) =>
  sParametersAt(network, hertz, 50)
    .flat()
    .forEach((entry, k) => expectClose(entry, expected.flat()[k]));

const rows = ['100 0.5 -30', '200 0.25 60.5', '300 0.125 -90'];
const plain = `# MHz S MA R 50\n${rows.join('\n')}\n`;
const withOptions = (line) => `${line}\n${rows.join('\n')}`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('one load, as files really come', () => {
  test.each([
    ['plain', plain],
    ['options in another order and case', withOptions('# r 50 ma mhz s')],
    ['an indented option line with no space', withOptions('  \t#MHz S MA R50')],
    ['a partial option line', withOptions('# MHz'), /S, MA, R 50 was assumed/],
    ['a repeated option line', `# MHz S MA R 50\n${plain}`],
    ['a second, different option line', `${plain}# GHz S RI R 75`, /Line 5.*ignored/],
    ['no option line', '0.1 0.5 -30\n0.2 0.25 60.5\n0.3 0.125 -90', /no option line/],
    ['tabs', plain.replaceAll(' ', '\t')],
    ['CR', plain.replaceAll('\n', '\r')],
    ['CRLF', plain.replaceAll('\n', '\r\n')],
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16 LE', utf16(`\ufeff${plain}`)],
    ['UTF-16 BE', utf16(`\ufeff${plain}`).swap16()],
    ['UTF-16 with no mark', utf16(plain)],
    ['Windows-1252', Buffer.from(`! 25 \xb0C\n${plain.replaceAll('-', '\x96')}`, 'latin1'), /windows-1252/],
    ['Windows-1251', Buffer.from(`! \xc0\xed\xf2\xe5\xed\xed\xe0\n${plain}`, 'latin1'), /windows-1251/],
    ['a title', `2.4 GHz antenna, 2nd try\n# of turns: 3\n${plain}`, /Line 1.*skipped/],
    ['column names under the options', withOptions('# MHz S MA R 50\nfreq mag ang'), /skipped/],
    ['decimal commas', plain.replaceAll('.', ',').replace('50', '50,0'), /decimal/],
    ['commas between numbers', plain.replace(/(\d) (?=[-\d])/g, '$1,')],
    ['typographic minus signs and spaces', plain.replaceAll('-', '\u2212').replaceAll(' ', '\u00a0')],
    ['a trailing Ctrl-Z', `${plain}\x1a`],
    ['Fortran exponents', plain.replace('100', '1.0D+02')],
    ['descending frequencies', `# MHz S MA R 50\n${rows.toReversed().join('\n')}`, /Line 3.*out of order/],
    ['a repeated frequency', `${plain}200 0.9 0`, /Line 5.*repeat/],
    [
      'version 2.1',
      `[Version] 2.1\n# MHz S MA R 50\n[Number of Ports] 1\n[Begin Information]\n[x] 1 2 3\n[End Information]\n[Number of Frequencies] 3\n[Network Data]\n${rows.join('\n')}\n[End]`,
    ],
  ])('%s', (_name, text, warning) => {
    const network = read(text, 'LOAD.S1P');
    expect([...network.frequencyHz]).toEqual([1e8, 2e8, 3e8]);
    [pol(0.5, -30), pol(0.25, 60.5), pol(0.125, -90)].forEach((s, k) => expectMatrix(network, (k + 1) * 1e8, [s]));
    if (warning) expect(network.warnings.join()).toMatch(warning);
    else expect(network.warnings).toEqual([]);
  });

  test.each(['load.s2p', 'load.txt', 'load.csv', 'load'])('under the name %s', (name) => {
    expect(read(plain, name).ports).toBe(1);
    expect(read(plain, name).warnings.length).toBe(name === 'load.s2p' ? 1 : 0);
  });

  test('a DC row and |S| > 1 are kept', () => {
    const network = read('# Hz S RI R 50\n0 1 0\n10 1.02 0', 'a.s1p');
    expectMatrix(network, 5, [c(1.01)]);
    expect(network.warnings.join()).toMatch(/above 1 \(up to 1.02\)/);
  });

  test('data is renormalised and never extrapolated', () => {
    const network = read('# Hz S DB R 75\n1 -inf 0\n2 -6.020599913279624 180', 'a.s1p');
    expectMatrix(network, 1, [gamma(c(75))]);
    expectMatrix(network, 2, [gamma(c(25))]);
    expect(() => sParametersAt(network, 2.1, 50)).toThrow(/outside/);
  });
});

describe('two-ports', () => {
  // 50 Ω in series, then 50 Ω to ground. Z = [100 50; 50 50].
  const pad = [c(0.2), c(0.4), c(0.4), c(-0.2)];
  const version2 = (options, data, more = '') =>
    `[Version] 2.0\n# Hz ${options}\n[Number of Ports] 2\n[Two-Port Data Order] 21_12\n${more}\n[Network Data]\n${data}`;
  const real = (...values) => `1 ${values.map((value) => `${value} 0`).join(' ')}`;

  test.each([
    ['Z', [2, 1, 1, 1], [100, 50, 50, 50]],
    ['Y', [1, -1, -1, 2], [0.02, -0.02, -0.02, 0.04]],
    ['H', [1, -1, 1, 1], [50, -1, 1, 0.02]],
    ['G', [0.5, 0.5, -0.5, 0.5], [0.01, 0.5, -0.5, 25]],
  ])('%s is normalised in version 1 and not in version 2', (kind, normalized, absolute) => {
    expectMatrix(read(`# Hz ${kind} RI R 50\n${real(...normalized)}`), 1, pad);
    expectMatrix(read(version2(`${kind} RI R 75`, real(...absolute), '[Reference] 20 300')), 1, pad);
  });

  test('both orders, and wrapped rows', () => {
    const expected = [c(0.1), c(0.3), c(2), c(0.4)];
    expectMatrix(read('# Hz S RI R 50\n1 0.1 0 2 0\n 0.3 0 0.4 0\n2 0 0 0 0\n 0 0 0 0'), 1, expected);
    expectMatrix(read(version2('S RI', real(0.1, 0.3, 2, 0.4)).replace('21_12', '12_21')), 1, expected);
    expectMatrix(read(version2('S RI', real(0.1, 2, 0.3, 0.4)).replace('21_12', 'S21_S12')), 1, expected);
    expectMatrix(read(version2('S RI', '1\n0.1 0 2\n0 0.3 0 0.4 0')), 1, expected);
  });

  test('a through line between 50 Ω and 75 Ω references is a plain through on 50 Ω', () => {
    const data = real(0.2, Math.sqrt(0.96), Math.sqrt(0.96), -0.2);
    const through = [c(0), c(1), c(1), c(0)];
    expectMatrix(read(version2('S RI', data, '[Reference] 50\n75')), 1, through);
    expectMatrix(read(`# Hz S RI R 50 75\n${data}`), 1, through);
    expectMatrix(read(`# Hz S RI\n${data}\n! Gamma ! 0 1 0 1\n! Port Impedance50 0\n! 75 0`), 1, through);
  });

  test('a load that matches a complex HFSS port has that impedance', () => {
    expectMatrix(read('# Hz S RI R 50\n1 0 0\n! Port Impedance 30 -10', 'a.s1p'), 1, [gamma(c(30, -10))]);
  });

  const twoRows = '1 0.1 0 2 0 0.3 0 0.4 0\n3 0.1 0 2 0 0.3 0 0.4 0';

  test('R_n is normalised in version 1 and in ohms in version 2', () => {
    const first = read(`# Hz S MA R 75\n${twoRows}\n1 1.5 0 0 0.2\n3 2.5 0 0 0.4`);
    const second = read(version2('S MA R 75', `${twoRows}\n[Noise Data]\n1 1.5 0 0 15\n3 2.5 0 0 30`));
    for (const network of [first, second]) {
      const { nfMinDb, gammaOpt, rnOhms } = noiseAt(network, 2, 50);
      expectClose(c(nfMinDb, rnOhms), c(2, 22.5));
      expectClose(gammaOpt, 0.2);
      expect(noiseAt(network, 4, 50)).toBeUndefined();
    }
  });

  test.each(['S MA R 50', 'S MA'])('[Reference] does not move Γ_opt off the option line’s “%s”', (options) => {
    const text = version2(options, `${twoRows}\n[Noise Data]\n1 1.5 0 0 15\n3 2.5 0 0 30`);
    const network = read(text.replace('[Network Data]', '[Reference] 75 75\n$&'));
    expectClose(noiseAt(network, 2, 50).gammaOpt, 0);
    expect(network.warnings.join()).toMatch(/Γ_opt was taken on the option line’s 50 Ω/);
  });

  test('a single noise row is noise, but descending frequencies are not', () => {
    expectClose(noiseAt(read(`# Hz S MA R 50\n${twoRows}\n2 1.5 0.3 20 0.2`), 2, 50).rnOhms, 10);
    const descending = read(`# Hz S MA R 50\n${twoRows.split('\n').reverse().join('\n')}`);
    expect([descending.frequencyHz.length, descending.noise]).toEqual([2, undefined]);
  });

  test('a NanoVNA’s empty S12 and S22 get a warning', () => {
    expect(read('# Hz S RI R 50\n1 0.1 0 0.5 0 0 0 0 0').warnings.join()).toMatch(/S12 and S22 are zero/);
  });
});

describe('more ports', () => {
  const full = [1, 2, 3, 2, 4, 5, 3, 5, 6].map((value) => c(value / 10));
  const shaped = (shape) =>
    read(
      `[Version] 2.0\n# Hz S RI\n[Number of Ports] 3\n[Matrix Format] ${shape}\n[Network Data]\n1 ${shape === 'Upper' ? '.1 0 .2 0 .3 0\n.4 0 .5 0\n.6 0' : '.1 0\n.2 0 .4 0\n.3 0 .5 0 .6 0'}`,
      'a.ts',
    );

  test.each(['Upper', 'Lower'])('%s matrix', (shape) => expectMatrix(shaped(shape), 1, full));

  test('version 1 goes row by row, and chosen ports leave the rest terminated', () => {
    const network = read('# Hz S RI R 50\n1 .11 0 .12 0 .13 0\n.21 0 .22 0 .23 0\n.31 0 .32 0 .33 0', 'a.s3p');
    expectMatrix(selectPorts(network, [2, 0]), 1, [c(0.33), c(0.31), c(0.13), c(0.11)]);
  });
});

describe('what cannot be used', () => {
  const row = '0.1 0 2 0 0.3 0 0.4 0';
  test.each([
    ['', /empty/],
    ['Dear colleague,\nthe file follows.', /No network data/],
    [Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 99, 99, 99]), /not a text/],
    [`# Hz S RI\n1 ${row}\n2 0.1 0 2 0 0.3`, /Line 3.*cut off/],
    [`# Hz S RI\n1 ${row}\n2 0.1 0 2 0`, /Line 3.*cut off/],
    [`# Hz S RI\n3 ${row}\n2 ${row}\n1 0.1 0 2 0`, /Line 4.*cut off/],
    [`# Hz S RI\n1 ${row}\n2 0.1 0\n3 ${row}`, /Line 3.*cut off/],
    [`# Hz S RI\n1 ${row}\n2 ${row.replace('2', '2x')}`, /Line 3.*“2x” is not a number/],
    ['# Hz S RI\n0x10 1 0', /Line 2.*not a number/],
    ['# Hz S RI\n1,000 0.5 0', /Line 2.*“1,000”/],
    ['# Hz S DB\n1 -3\n2 -4', /no phase/],
    ['# Hz S XY R 50\n1 1 0', /Line 1.*“XY”/],
    ['# Hz S RI R -50\n1 1 0', /reference impedance/],
    ['# Hz S RI\n-1 1 0', /Line 2.*negative/],
    ['# Hz Z RI\n1 -1 0', /Line 2.*singular/],
    ['[Version] 2.0\n# Hz\n[Mixed-Mode Order] D1,2 C1,2', /Line 3.*mixed-mode/],
    [
      '[Version] 2.0\n# Hz\n[Number of Ports] 1\n[Number of Frequencies] 2\n[Network Data]\n1 0 0',
      /Line 6.*1 of the 2/,
    ],
    ['[Version] 2.0\n# Hz\n[Number of Ports] 33', /33 ports/],
  ])('%j', (text, message) => expect(() => read(text)).toThrow(message));

  test('the limits', () => {
    expect(() => read(new Uint8Array(100 * 2 ** 20 + 1))).toThrow(/100 MB/);
    expect(() => read(plain, 'a.s33p')).toThrow(/33 ports/);
    const many = Array.from({ length: 1_000_000 }, (_, k) => `${k} 0 0`).join('\n');
    expect(read(`# Hz\n${many}`, 'a.s1p').frequencyHz).toHaveLength(1_000_000);
    expect(() => read(`# Hz\n${many}\n2e6 0 0`, 'a.s1p')).toThrow(/1,000,000/);
    expect(() => read(`${many}\n2e6 0 0`, 'a.csv')).toThrow(/1,000,000/);
  });
});

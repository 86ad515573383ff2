import type { Device } from '../../core/amplifier/device.ts';
import type { Side } from '../../core/amplifier/whole.ts';
import { isTwoTerminal, type Element } from '../../core/ladder/element.ts';
import type { LadderProblem } from '../../core/ladder/solve.ts';
import type { Ohms } from '../../core/plane/impedance.ts';
import { Cards, SPICE_PARTS } from './spiceParts.ts';
import { figure, oneLine } from './text.ts';

/** A ladder as a subcircuit. Its first pin is at the last element, and its second at the first. */
export function subcircuit(name: string, elements: readonly Element[], frequencyHz: number): string[] {
  const inShunt = (element: Element) => isTwoTerminal(element) && element.connection === 'shunt';
  let node = 'n0';
  const lines = elements.flatMap((element, k) => {
    const cards = new Cards(String(k + 1), frequencyHz);
    const write = SPICE_PARTS[element.kind] as (element: Element, cards: Cards, a: string, b: string) => void;
    if (inShunt(element)) write(element, cards, node, '0');
    else {
      write(element, cards, `n${k + 1}`, node);
      node = `n${k + 1}`;
    }
    return cards.lines;
  });
  return [`.subckt ${name} pin n0`, `Vpin pin ${node} 0`, ...lines, '.ends'];
}

/** Drives the node `in` from a source, ends `out` in a load, and prints the input impedance and the output voltage. */
function testBench(
  title: string,
  body: readonly string[],
  sourceOhms: Ohms,
  loadOhms: Ohms,
  frequencyHz: number,
): string {
  const [source, load] = [new Cards('source', frequencyHz), new Cards('load', frequencyHz)];
  source.impedance('emf', 'feed', sourceOhms);
  load.impedance('out', '0', loadOhms);
  return [
    `* Volpert: ${oneLine(title)}`,
    `* The source, the load, measured parts and the loss given as Q are exact at ${figure(frequencyHz)} Hz only.`,
    ...body,
    'Vemf emf 0 DC 0 AC 1',
    ...source.lines,
    'Vin feed in 0',
    ...load.lines,
    // The circuit is linear, and ideal parts may leave it with no DC solution.
    '.options noopac',
    `.ac lin 1 ${figure(frequencyHz)} ${figure(frequencyHz)}`,
    ...['.control', 'run', 'set numdgt=10', 'let zin = v(in)/i(vin)', 'print zin v(out)', 'quit', '.endc', '.end', ''],
  ].join('\n');
}

export function ladderNetlist(title: string, { elements, sourceOhms, loadOhms, frequencyHz }: LadderProblem): string {
  return testBench(
    title,
    [...subcircuit('match', elements, frequencyHz), 'Xmatch in out match'],
    sourceOhms,
    loadOhms,
    frequencyHz,
  );
}

/** The device, with its stabilising parts, appears as its S-parameters at the design frequency. */
export function amplifierNetlist(
  title: string,
  device: Device,
  input: Side,
  output: Side,
  frequencyHz: number,
): string {
  const cards = new Cards('device', frequencyHz);
  cards.scattering(
    ['p1', 'p2'],
    [
      [device.s11, device.s12],
      [device.s21, device.s22],
    ],
    device.referenceOhms,
  );
  const body = [
    ...subcircuit('input', input.elements, frequencyHz),
    ...subcircuit('output', output.elements, frequencyHz),
    '* The device with its stabilising parts, as noiseless S-parameters.',
    ...['.subckt device p1 p2', ...cards.lines, '.ends'],
    ...['Xinput gate in input', 'Xdevice gate drain device', 'Xoutput drain out output'],
  ];
  return testBench(title, body, input.outerOhms, output.outerOhms, frequencyHz);
}

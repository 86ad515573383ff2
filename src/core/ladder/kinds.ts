import { overlap, rangeOf, type Band } from '../network/network.ts';
import type { Definition, Field, TwoPortDefinition, TwoTerminalDefinition } from './definition.ts';
import { isTwoTerminal, type Element, type ElementKind, type ElementOf } from './element.ts';
import { line, stub } from './kinds/cable.ts';
import { capacitor, inductor, resistor, rlc } from './kinds/lumped.ts';
import { coupled, transformer } from './kinds/magnetic.ts';
import { measured, twoPort } from './kinds/measured.ts';

export const KINDS: { readonly [K in ElementKind]: Definition<ElementOf<K>> } = {
  resistor,
  inductor,
  capacitor,
  line,
  stub,
  transformer,
  rlc,
  coupled,
  measured,
  twoPort,
};

type AnyDefinition = TwoTerminalDefinition<Element> | TwoPortDefinition<Element>;

/** The table's type ties each kind to its definition, which a look-up by a union of kinds cannot show. */
export const definitionOf = (element: Element) => KINDS[element.kind] as unknown as AnyDefinition;

export const fieldOf = (element: Element, { key }: Field): number | undefined =>
  (element as Partial<Record<Field['key'], number>>)[key];

/** The value that a drag or a search changes. Parts known only from data have none. */
export function mainValue(element: Element): number | undefined {
  const field = definitionOf(element).fields.at(0);
  return field && fieldOf(element, field);
}

export function withMainValue<E extends Element>(element: E, value: number): E {
  const field = definitionOf(element).fields.at(0);
  return field ? { ...element, [field.key]: value } : element;
}

/** The frequencies at which every element is known; undefined if their data do not overlap. */
export const knownRange = (elements: readonly Element[]): Band | undefined =>
  overlap(elements.flatMap((element) => ('data' in element ? [rangeOf(element.data)] : [])));

/** Whether direct current fed in at the first element meets a short to ground before anything blocks it. */
export function groundsDc(elements: readonly Element[]): boolean {
  const decisive = elements.find((element) => passesDc([element]) === false);
  return decisive !== undefined && isTwoTerminal(decisive) && decisive.connection === 'shunt';
}

/** Whether direct current from the source reaches the load, neither blocked nor shorted to ground on the way. */
export function passesDc(elements: readonly Element[]): boolean | undefined {
  const verdicts = elements.map((element) => {
    const conducts = definitionOf(element).conductsDc(element);
    if (conducts === undefined || !isTwoTerminal(element) || element.connection === 'series') return conducts;
    return !conducts || element.kind === 'resistor';
  });
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

const rules = new Intl.PluralRules('ru');

/** A count with its noun: 1 точка, 2 точки, 5 точек. */
export function counted(count: number, one: string, few: string, many: string): string {
  return `${count} ${{ one, few }[rules.select(count) as string] ?? many}`;
}

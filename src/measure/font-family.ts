/** The names of a CSS family list, unquoted and in lower case. */
export function familyNames(list: string): string[] {
  return [...list.toLowerCase().matchAll(/"([^"]*)"|'([^']*)'|[^\s,][^,]*/g)].map(([bare, double, single]) =>
    (double ?? single ?? bare).trim().replace(/\s+/g, ' '),
  );
}

/** A weight from 1 to 1000. */
export function numericWeight(weight: number | 'normal' | 'bold' = 'normal'): number {
  return weight === 'normal' ? 400 : weight === 'bold' ? 700 : weight;
}

// As much of CSS as it takes to find the font and the stroke of an element from a file's own style sheets.
import type { SvgElement } from './surface';

type Declaration = { property: string; value: string; rank: number };

/** A declaration's rank is the specificity of its selector, and these. */
const [INLINE, IMPORTANT] = [1e6, 1e7];

const DEFAULT_FONT_SIZE = 16;

export class Cascade {
  /** By property, in the order of the file. */
  private readonly rules = new Map<string, (Declaration & { selector: string })[]>();

  constructor(svg: SvgElement) {
    const sheet = [...svg.querySelectorAll('style')].map((style) => style.textContent).join('');
    for (const [selectors, block] of topLevelRules(sheet)) {
      for (const selector of selectors.split(/,(?![^(,]*\))/)) {
        for (const declaration of declarationsOf(block, specificityOf(selector))) {
          const rules = this.rules.get(declaration.property) ?? [];
          rules.push({ ...declaration, selector });
          this.rules.set(declaration.property, rules);
        }
      }
    }
  }

  /** The value that an element has or inherits, or `''`. */
  valueOf(element: SvgElement | null, property: string): string {
    return element ? (this.ownValue(element, property) ?? this.valueOf(element.parentElement, property)) : '';
  }

  /** In pixels. */
  fontSizeOf(element: SvgElement | null): number {
    if (!element) return DEFAULT_FONT_SIZE;
    const inherited = this.fontSizeOf(element.parentElement);
    return pixelsOf(this.ownValue(element, 'font-size'), inherited) ?? inherited;
  }

  private ownValue(element: SvgElement, property: string): string | undefined {
    const declarations = [
      ...(this.rules.get(property) ?? []).filter(({ selector }) => selects(selector, element)),
      ...declarationsOf(element.getAttribute('style') ?? '', INLINE).filter((inline) => inline.property === property),
    ];
    const value = declarations.sort((a, b) => a.rank - b.rank).at(-1)?.value ?? element.getAttribute(property);
    return value && !/^inherit$|var\(/.test(value) ? value : undefined;
  }
}

/** A CSS length in pixels, if it is one. */
export function pixelsOf(length: string | null | undefined, fontSize: number): number | undefined {
  const value = Number.parseFloat(length ?? '');
  const unit = /(r?em|%|pt)$/.exec(length ?? '')?.[1] ?? '';
  const scale = { em: fontSize, rem: DEFAULT_FONT_SIZE, '%': fontSize / 100, pt: 4 / 3 }[unit] ?? 1;
  return Number.isFinite(value) ? value * scale : undefined;
}

/** As in a browser, a selector that is not understood selects nothing. */
function selects(selector: string, element: SvgElement): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}

/** The selectors and the block of each rule. What is inside `@media` and the like is left out. */
function topLevelRules(sheet: string): [string, string][] {
  const text = sheet.replace(/\/\*[\s\S]*?(\*\/|$)/g, '');
  const rules: [string, string][] = [];
  let [depth, start, open] = [0, 0, 0];
  for (const { 0: mark, index } of text.matchAll(/[{};]/g)) {
    if (mark === '{' && depth++ === 0) open = index;
    if (mark === '}' && depth > 0 && --depth === 0) rules.push([text.slice(start, open), text.slice(open + 1, index)]);
    if (depth === 0) start = index + 1;
  }
  return rules.filter(([selectors]) => /^\s*[^@\s]/.test(selectors));
}

function declarationsOf(block: string, rank: number): Declaration[] {
  return block.split(';').flatMap((declaration) => {
    const colon = declaration.indexOf(':');
    const [value, important] = declaration.slice(colon + 1).split('!');
    const property = declaration.slice(0, colon).trim();
    return colon < 0 ? [] : [{ property, value: value.trim(), rank: important ? rank + IMPORTANT : rank }];
  });
}

function specificityOf(selector: string): number {
  const count = (parts: RegExp): number => selector.match(parts)?.length ?? 0;
  return 10_000 * count(/#/g) + 100 * count(/[.[:]/g) + count(/(^|[\s>+~])[a-z]/gi);
}

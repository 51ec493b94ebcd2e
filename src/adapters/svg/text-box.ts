// Where a browser would set a `<text>` element, from the metrics of its font.
import { emptyExtent, extend, rectOfExtent } from '../../geometry/extent';
import type { Rect } from '../../geometry/types';
import type { TextMeasurer, TextStyle } from '../../measure/types';
import { LIMITS } from '../../scene/limits';
import { refusePast } from '../../scene/read-values';
import { type Cascade, pixelsOf } from './cascade';
import type { SavedElement } from './saved-element';

/** Text that is anchored as one piece. `top` and `bottom` hold all its runs. */
type Chunk = { x: number; anchor: string; width: number; endsInSpace?: boolean; top: number; bottom: number };

/** How far below `y` the alphabetic baseline lies, for each `dominant-baseline`, from the ascent and the descent. */
const BASELINE_DROPS = new Map<string, (ascent: number, descent: number) => number>([
  ['middle', (ascent) => 0.29 * ascent],
  ['central', (ascent, descent) => (ascent - descent) / 2],
  ['mathematical', (ascent) => ascent / 2],
  ['hanging', (ascent) => 0.8 * ascent],
  ['text-before-edge', (ascent) => ascent],
]);

export function fontOf(cascade: Cascade, element: SavedElement): TextStyle & { fontSize: number } {
  const value = (property: string): string => cascade.valueOf(element, property);
  return {
    fontFamily: value('font-family') || 'serif',
    fontSize: cascade.fontSizeOf(element),
    ...(/^(bold|[6-9]00)/.test(value('font-weight')) && { fontWeight: 'bold' }),
    ...(/^(italic|oblique)/.test(value('font-style')) && { fontStyle: 'italic' }),
  };
}

export function textBoxOf(text: SavedElement, cascade: Cascade, measurer: TextMeasurer): Rect {
  if (!text.textContent.trim()) return rectOfExtent(emptyExtent());
  refusePast(text.textContent.length, LIMITS.textLength, 'characters in a text element');
  const chunks: Chunk[] = [];
  let y = 0;
  const keepsSpaces = text.getAttribute('xml:space') === 'preserve';
  /** A space counts only between words. A measurer would drop it at the start of a run, unless it is a no-break one. */
  const spaced = (run: string, chunk: Chunk): string => {
    if (keepsSpaces) return run.replace(/[ \t\r\n]/g, '\u00a0');
    const words = run.replace(/[ \t\r\n]+/g, ' ');
    const hasGap = chunk.width > 0 && words !== ' ' && (chunk.endsInSpace || words.startsWith(' '));
    chunk.endsInSpace = words.endsWith(' ');
    return (hasGap ? '\u00a0' : '') + words.replace(/^ | $/g, '');
  };
  const addRun = (run: string, element: SavedElement): void => {
    const [chunk, font] = [chunks[chunks.length - 1], fontOf(cascade, element)];
    if (!(font.fontSize > 0)) return;
    const { width, height, baseline: ascent = 0.8 * height } = measurer.measure(spaced(run, chunk), font);
    const baseline = element.getAttribute('alignment-baseline') ?? cascade.valueOf(element, 'dominant-baseline');
    const top = y + (BASELINE_DROPS.get(baseline)?.(ascent, height - ascent) ?? 0) - ascent;
    if (width === 0) return;
    chunk.width += width;
    chunk.top = Math.min(chunk.top, top);
    chunk.bottom = Math.max(chunk.bottom, top + height);
  };
  const visit = (element: SavedElement): void => {
    const fontSize = cascade.fontSizeOf(element);
    const length = (name: string): number | undefined => pixelsOf(element.getAttribute(name), fontSize);
    y = (length('y') ?? y) + (length('dy') ?? 0);
    if (element === text || length('x') !== undefined) {
      const [x, anchor] = [(length('x') ?? 0) + (length('dx') ?? 0), cascade.valueOf(element, 'text-anchor')];
      chunks.push({ x, anchor, width: 0, top: Infinity, bottom: -Infinity });
    }
    for (const part of element.content) {
      if (typeof part !== 'string') {
        if (part.localName !== 'title') visit(part);
      } else addRun(part, element);
    }
  };
  visit(text);
  const extent = emptyExtent();
  for (const { x, anchor, width, top, bottom } of chunks.filter((chunk) => chunk.width > 0)) {
    const minX = x - width * (anchor === 'middle' ? 0.5 : anchor === 'end' ? 1 : 0);
    extend(extent, { minX, maxX: minX + width, minY: top, maxY: bottom });
  }
  return rectOfExtent(extent);
}

// The little that has to be known of DOT source before Graphviz reads it.
import { EdgeLabelError } from '../../errors';

/** The offset of the brace that closes each graph. */
function graphEnds(source: string): number[] {
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"?|\/\*.*?(?:\*\/|$)|(?:\/\/|#)[^\n]*|[{}<]/gs;
  const ends: number[] = [];
  let depth = 0;
  for (let token = tokens.exec(source); token; token = tokens.exec(source)) {
    if (token[0] === '{') depth++;
    if (token[0] === '}' && --depth === 0) ends.push(token.index);
    if (token[0] === '<') tokens.lastIndex = endOfHtml(source, token.index);
  }
  return ends;
}

/** An HTML-like string ends where its brackets pair up. */
function endOfHtml(source: string, start: number): number {
  let open = 0;
  for (let i = start; i < source.length; i++) {
    if (source[i] === '<') open++;
    if (source[i] === '>' && --open === 0) return i + 1;
  }
  return source.length;
}

/** Graphviz would draw them one after the other, which is no SVG, and viz-js only the first. */
export function refuseSeveralGraphs(source: string): void {
  const { length } = graphEnds(source);
  if (length > 1) throw new EdgeLabelError(`the source holds ${length} graphs; put each in a file of its own`);
}

/** For text that has been decoded, and so reaches Graphviz as UTF-8 whatever `charset` it names. The last one counts. */
export function declaringUtf8(source: string): string {
  const [end] = source.includes('charset') ? graphEnds(source) : [];
  return end === undefined ? source : `${source.slice(0, end)} graph [charset="UTF-8"] ${source.slice(end)}`;
}

// One run of Graphviz on DOT source, which writes the picture and the JSON of the same layout.
import { EdgeLabelError, fail } from '../../errors';
import type { TextMeasurer } from '../../measure/types';
import { renameRepeatedKeys } from '../graphviz/open-json';
import { readGraphviz } from '../graphviz/read';
import { LayoutNotes } from '../graphviz/svg/layout-notes';
import { openSvg, type SvgDiagram } from './open-svg';

/** `messages` are Graphviz's warnings and errors. There is no picture if it failed. */
export type GraphvizRun = { svg?: string; json?: string; messages: string[] };

/** The part of an instance of `@viz-js/viz` that is used. */
export type Viz = {
  renderFormats(
    source: string,
    formats: string[],
    options?: { engine?: string; graphAttributes?: Record<string, string> },
  ): { output?: Record<string, string>; errors: { message: string }[] };
};

export const ENGINES = ['dot', 'neato', 'fdp', 'sfdp', 'circo', 'twopi', 'osage', 'patchwork', 'nop', 'nop2'] as const;
export type Engine = (typeof ENGINES)[number];

export function runViz(viz: Viz, source: string, engine?: Engine): GraphvizRun {
  if (typeof viz?.renderFormats !== 'function') fail('viz', viz, "what instance() of '@viz-js/viz' resolves to");
  // A string reaches it as UTF-8, whatever the source says.
  const options = { engine, ...(source.includes('charset') && { graphAttributes: { charset: 'UTF-8' } }) };
  const { output, errors } = viz.renderFormats(source, ['svg', 'json'], options);
  return { ...output, messages: errors.map(({ message }) => message) };
}

export function openRun({ svg, json = '', messages }: GraphvizRun, measurer?: TextMeasurer): SvgDiagram {
  if (!svg) throw new EdgeLabelError(`Graphviz drew nothing: ${messages.join('; ') || 'the source holds no graph'}`);
  const warnings = messages.map((message) => `Graphviz: ${message}`);
  let notes: LayoutNotes | undefined;
  try {
    notes = new LayoutNotes(readGraphviz(JSON.parse(renameRepeatedKeys(json)), { measurer }));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof EdgeLabelError)) throw error;
    warnings.push(`labels that Graphviz left out cannot be drawn, since its JSON is unreadable: ${error.message}`);
  }
  const diagram = openSvg(svg, measurer, notes);
  return { ...diagram, warnings: [...warnings, ...(diagram.warnings ?? [])] };
}

/** Graphviz would draw them one after the other, which is no SVG, and viz-js only the first. */
export function refuseSeveralGraphs(source: string): void {
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"?|\/\*.*?(?:\*\/|$)|(?:\/\/|#)[^\n]*|[{}<]/gs;
  const brackets = /[<>]/g;
  let [graphs, depth] = [0, 0];
  for (let token = tokens.exec(source); token; token = tokens.exec(source)) {
    if (token[0] === '{' && depth++ === 0) graphs++;
    if (token[0] === '}') depth--;
    if (token[0] !== '<') continue;
    // An HTML-like string ends where its brackets pair up.
    brackets.lastIndex = tokens.lastIndex;
    for (let open = 1; open > 0; ) {
      const bracket = brackets.exec(source);
      open = bracket ? open + (bracket[0] === '<' ? 1 : -1) : 0;
      tokens.lastIndex = bracket ? brackets.lastIndex : source.length;
    }
  }
  if (graphs > 1) throw new EdgeLabelError(`the source holds ${graphs} graphs; put each in a file of its own`);
}

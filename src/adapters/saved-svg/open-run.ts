// One run of Graphviz on DOT source, which writes the picture and the JSON of the same layout.
import { EdgeLabelError, fail } from '../../errors';
import { declaringUtf8 } from '../graphviz/dot-source';
import { renameRepeatedKeys } from '../graphviz/open-json';
import { readGraphviz } from '../graphviz/read';
import { LayoutNotes } from '../graphviz/svg/layout-notes';
import { type OpenSettings, openSvg, type SvgDiagram } from './open-svg';

/** `messages` are Graphviz's warnings and errors. There is no picture if it failed. */
export type GraphvizRun = { svg?: string; json?: string; messages: string[] };

/** The part of an instance of `@viz-js/viz` that is used. */
export type Viz = {
  renderFormats(
    source: string,
    formats: string[],
    options?: { engine?: string },
  ): { output?: Record<string, string>; errors: { message: string }[] };
};

export const ENGINES = ['dot', 'neato', 'fdp', 'sfdp', 'circo', 'twopi', 'osage', 'patchwork', 'nop', 'nop2'] as const;
export type Engine = (typeof ENGINES)[number];

export function runViz(viz: Viz, source: string, engine?: Engine): GraphvizRun {
  if (typeof viz?.renderFormats !== 'function') fail('viz', viz, "what instance() of '@viz-js/viz' resolves to");
  const { output, errors } = viz.renderFormats(declaringUtf8(source), ['svg', 'json'], { engine });
  return { ...output, messages: errors.map(({ message }) => message) };
}

export function openRun(
  { svg, json = '', messages }: GraphvizRun,
  { measurer, nodeLabels }: OpenSettings = {},
): SvgDiagram {
  if (!svg) throw new EdgeLabelError(`Graphviz drew nothing: ${messages.join('; ') || 'the source holds no graph'}`);
  const warnings = messages.map((message) => `Graphviz: ${message}`);
  let notes: LayoutNotes | undefined;
  try {
    notes = new LayoutNotes(readGraphviz(JSON.parse(renameRepeatedKeys(json)), { measurer }));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof EdgeLabelError)) throw error;
    warnings.push(`labels that Graphviz left out cannot be drawn, since its JSON is unreadable: ${error.message}`);
  }
  const diagram = openSvg(svg, { measurer, notes, nodeLabels });
  return { ...diagram, warnings: [...warnings, ...(diagram.warnings ?? [])] };
}

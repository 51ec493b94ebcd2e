import type { Origin } from '../diagram';

/** The tool that writes a format, and the library's call for it. `isJson` says that the call takes a parsed value. */
export type Format = { tool: string; entry: string; call: string; isJson?: boolean };

const DRAWIO: Format = { tool: 'draw.io', entry: 'drawio', call: 'placeDrawioLabels' };

const FORMATS: Record<string, Format | undefined> = {
  dot: { tool: 'Graphviz', entry: 'saved-svg', call: 'placeDotLabels' },
  mermaid: { tool: 'Mermaid', entry: 'mermaid', call: 'installMermaidLabels' },
  svg: { tool: 'the file', entry: 'saved-svg', call: 'placeSvgLabels' },
  graphviz: { tool: 'Graphviz', entry: 'graphviz', call: 'placeGraphvizLabels', isJson: true },
  dagre: { tool: 'dagre', entry: 'dagre', call: 'placeDagreLabels', isJson: true },
  elk: { tool: 'ELK', entry: 'elk', call: 'placeElkLabels', isJson: true },
  graphml: { tool: 'yEd', entry: 'graphml', call: 'placeGraphmlLabels' },
  bpmn: { tool: 'the file', entry: 'bpmn', call: 'placeBpmnLabels' },
  drawio: DRAWIO,
  'drawio-svg': DRAWIO,
};

/** A host that is not listed here still opens and saves. Its code is that of a scene. */
export function formatOf(origin: Origin | undefined): Format | undefined {
  return origin && FORMATS[origin.format];
}

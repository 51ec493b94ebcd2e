import { EdgeLabelError, fail } from '../../errors';
import type { EditorLabels } from '../editor/follower';
import { type EditorOptions, type EditorSettings, readEditorOptions } from '../editor/options';
import { followSvgEditor, unpin } from '../svg-editor/follow';
import { dialectOf, labelsOfEdge, type X6Cell, type X6Graph } from './dialect';

/** A plug-in for `graph.use`, which keeps the labels of an X6 graph's edges placed. Each graph needs its own. */
export class X6Labels {
  readonly name: string = 'edgelabel';
  readonly #settings: EditorSettings;
  #labels: EditorLabels | undefined;

  constructor(options?: EditorOptions) {
    this.#settings = readEditorOptions(options, 'edgelabel/x6', {});
  }

  /** X6 calls this. */
  init(graph: { findViewByCell: unknown }): void {
    if (typeof graph?.findViewByCell !== 'function') fail('graph', graph, 'a Graph of @antv/x6');
    if (this.#labels) throw new EdgeLabelError('this X6Labels serves a graph already; make a new one for each graph');
    this.#labels = followSvgEditor(dialectOf(graph as X6Graph), this.#settings);
  }

  /** Reads all that X6 has drawn and places its labels now, and not in the next frame. */
  update(): void {
    this.#labels?.update();
  }

  /** Lets a label that the user has placed be moved again. `index` is among the edge's labels. Default 0. */
  unpinLabel(edge: { getLabels(): unknown }, index?: number): void {
    if (typeof edge?.getLabels !== 'function') fail('edge', edge, 'an Edge of @antv/x6');
    unpin(labelsOfEdge(edge as X6Cell), index);
  }

  /** Stops, and puts the labels back where the app had them. Those that the user has placed stay. */
  dispose(): void {
    this.#labels?.destroy();
    this.#labels = undefined;
  }
}

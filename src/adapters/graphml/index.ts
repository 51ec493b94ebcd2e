import { readBoolean, readOptions } from '../../fields';
import { readMeasurer } from '../../measure/read-measurer';
import type { TextMeasurer } from '../../measure/types';
import { type PlaceOptions, placeLabels } from '../../placement';
import type { Layout } from '../../scene/types';
import { optionsOf, refuseUnstorable } from '../place-host';
import { readDocument } from './read-document';
import { type GraphmlDiagram, type GraphmlLabel, toDiagram } from './to-scene';
import { STORES, writeLabels } from './write-labels';

export type { GraphmlDiagram, GraphmlLabel };

export type GraphmlOptions = {
  /** Fixes each label of the scene at its saved box, by a model and a parameter. Default false: labels may move. */
  fixed?: boolean;
  /** The labels that stand outside their nodes move too. Default false: they are obstacles. */
  nodeLabels?: boolean;
  /** Sizes the labels whose size the file leaves out. Default: the built-in metrics. */
  measurer?: TextMeasurer;
};

function readSettings(options: GraphmlOptions | undefined): GraphmlOptions {
  const readers = { fixed: readBoolean, nodeLabels: readBoolean, measurer: readMeasurer };
  return readOptions<GraphmlOptions>(options, 'options', readers);
}

/** The text of a file that yEd saved, as a scene, and the positions, models and parameters of its edge labels. */
export function fromGraphml(graphml: string, options?: GraphmlOptions): GraphmlDiagram {
  const { fixed, ...settings } = readSettings(options);
  return toDiagram(readDocument(graphml, settings), { fixed });
}

/**
 * The text with its labels where `layout` has them: in box, model and parameter. All else stays as it is, and so
 * does a label that has not moved. `options` are those given to `fromGraphml`.
 */
export function toGraphml(graphml: string, layout: Layout, options?: GraphmlOptions): string {
  const { measurer } = readSettings(options);
  return writeLabels(readDocument(graphml, { measurer, nodeLabels: layout?.nodeLabels != null }), layout);
}

/** The text in which the labels that need it have moved: those of edges, and with `nodeLabels` those outside nodes. */
export function placeGraphmlLabels(
  graphml: string,
  options?: PlaceOptions & Pick<GraphmlOptions, 'nodeLabels'>,
): string {
  const { nodeLabels, ...placeOptions } = optionsOf(options);
  refuseUnstorable(placeOptions, 'GraphML', STORES);
  const document = readDocument(graphml, readSettings({ nodeLabels, measurer: placeOptions.measurer }));
  const { scene, layout } = toDiagram(document, { overrides: placeOptions.preferences });
  return writeLabels(document, placeLabels(scene, { ...placeOptions, previous: placeOptions.previous ?? layout }));
}

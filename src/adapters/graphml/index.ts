import { readBoolean, readOptions } from '../../fields';
import { readMeasurer } from '../../measure/read-measurer';
import type { TextMeasurer } from '../../measure/types';
import { type PlaceOptions, placeLabels } from '../../placement';
import type { Layout } from '../../scene/types';
import { optionsOf } from '../place-host';
import { type GraphmlDocument, readDocument } from './read-document';
import { type GraphmlDiagram, type GraphmlLabel, toDiagram } from './to-scene';
import { writeLabels } from './write-labels';

export type { GraphmlDiagram, GraphmlLabel };

export type GraphmlOptions = {
  /** Fixes each label of the scene at its saved box, by a model and a parameter. Default false: labels may move. */
  fixed?: boolean;
  /** Sizes the labels whose size the file leaves out. Default: the built-in metrics. */
  measurer?: TextMeasurer;
};

function open(graphml: string, options: GraphmlOptions | undefined): { document: GraphmlDocument; fixed: boolean } {
  const readers = { fixed: readBoolean, measurer: readMeasurer };
  const { fixed = false, measurer } = readOptions<GraphmlOptions>(options, 'options', readers);
  return { document: readDocument(graphml, measurer), fixed };
}

/** The text of a file that yEd saved, as a scene, and the positions, models and parameters of its edge labels. */
export function fromGraphml(graphml: string, options?: GraphmlOptions): GraphmlDiagram {
  const { document, fixed } = open(graphml, options);
  return toDiagram(document, { fixed });
}

/**
 * The text with its edge labels where `layout` has them: in box, model and parameter. All else stays as it is, and so
 * does a label that has not moved. `options` are those given to `fromGraphml`.
 */
export function toGraphml(graphml: string, layout: Layout, options?: GraphmlOptions): string {
  return writeLabels(open(graphml, options).document, layout);
}

/** The text in which the edge labels that need it have moved. */
export function placeGraphmlLabels(graphml: string, options?: PlaceOptions): string {
  const placeOptions = optionsOf(options);
  const { document } = open(graphml, { measurer: placeOptions.measurer });
  const { scene, layout } = toDiagram(document, { overrides: placeOptions.preferences });
  return writeLabels(document, placeLabels(scene, { ...placeOptions, previous: placeOptions.previous ?? layout }));
}

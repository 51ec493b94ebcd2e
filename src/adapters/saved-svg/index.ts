// The entry `edgelabel/saved-svg`: the pictures of Graphviz and Mermaid as text, with no browser.
import { readBoolean, readChoice, readOptions, readString } from '../../fields';
import { readMeasurer } from '../../measure/read-measurer';
import type { TextMeasurer } from '../../measure/types';
import type { PlaceOptions } from '../../placement';
import { refuseSeveralGraphs } from '../graphviz/dot-source';
import { optionsOf, readWarningHandler, refuseUnstorable } from '../place-host';
import { type HostScene, sceneOf } from '../scene-builder';
import { POSITION_AND_LEADER } from '../storage';
import { ENGINES, type Engine, openRun, runViz, type Viz } from './open-run';
import { type OpenSettings, openSvg, type SvgDiagram } from './open-svg';

export type { HostScene };

export type SvgPlaceOptions = PlaceOptions & {
  /** Moves the xlabels of Graphviz's nodes too. Default false. */
  nodeLabels?: boolean;
  /** Is told of each label that cannot be read, and so stays where it is. Default: `console.warn`. */
  onWarning?: (message: string) => void;
};

const READERS = { measurer: readMeasurer, nodeLabels: readBoolean };

/** An SVG that Graphviz or Mermaid saved, as a scene, and where its labels are. */
export function fromSavedSvg(svg: string, options?: { measurer?: TextMeasurer; nodeLabels?: boolean }): HostScene {
  const settings = readOptions<Omit<OpenSettings, 'notes'>>(options, 'options', READERS);
  return sceneOf(openSvg(svg, settings));
}

/** The same text, but for the positions of the edge labels that need to move, and a frame that holds them. */
export function placeSvgLabels(svg: string, options?: SvgPlaceOptions): string {
  return placeAndWrite((settings) => openSvg(svg, settings), optionsOf(options));
}

/**
 * Graphviz's SVG of DOT source, with its edge labels placed, and those that it leaves out drawn.
 * `viz` is an instance of `@viz-js/viz`. The default `engine` is `'dot'`.
 */
export function placeDotLabels(source: string, viz: Viz, options?: SvgPlaceOptions & { engine?: Engine }): string {
  const { engine = 'dot', ...rest } = optionsOf(options);
  refuseSeveralGraphs(readString(source, 'source'));
  const open = (settings: OpenSettings): SvgDiagram =>
    openRun(runViz(viz, source, readChoice(engine, 'options.engine', ENGINES)), settings);
  return placeAndWrite(open, rest);
}

function placeAndWrite(
  open: (settings: OpenSettings) => SvgDiagram,
  { onWarning, nodeLabels, ...options }: SvgPlaceOptions,
): string {
  const warn = readWarningHandler(onWarning);
  refuseUnstorable(options, 'a saved SVG', POSITION_AND_LEADER);
  const diagram = open(readOptions({ measurer: options.measurer, nodeLabels }, 'options', READERS));
  for (const warning of diagram.warnings ?? []) warn(warning);
  return diagram.write(diagram.place(diagram.scene, { ...options, previous: options.previous ?? diagram.layout }));
}

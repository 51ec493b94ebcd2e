// One shape for every format that the command reads.
import { fromDagre, toDagre } from '../adapters/dagre';
import { fromElk, toElk } from '../adapters/elk';
import { readDocument } from '../adapters/graphml/read-document';
import { toDiagram } from '../adapters/graphml/to-scene';
import { writeLabels } from '../adapters/graphml/write-labels';
import { fromGraphviz, toGraphviz } from '../adapters/graphviz';
import { placeHostScene } from '../adapters/place-host';
import { EdgeLabelError } from '../errors';
import { isObject } from '../fields';
import { type PlaceOptions, placeLabels } from '../placement';
import type { Layout, Preferences, Scene } from '../scene/types';
import { declareUtf8 } from './decode';
import { inFile } from './file-errors';
import { formatJson, parseJson } from './json';
import { readTextFile } from './read-file';
import { type Format, recognizeJson, recognizeText } from './recognize';
import type { InputSettings } from './settings';
import type { Streams } from './streams';

export type Diagram = {
  format: Format;
  scene: Scene;
  /** The file's own label positions. A scene has none. */
  layout?: Layout;
  warnings: string[];
  /** What the library's own call for this format places with. */
  place(scene: Scene, options: PlaceOptions): Layout;
  /** The file with its labels moved; for a scene, the layout. */
  write(layout: Layout): string;
};

type Host = { from(data: never): { scene: Scene; layout: Layout }; to(data: never, layout: Layout): unknown };

const HOSTS: Record<'dagre' | 'elk' | 'graphviz', Host> = {
  dagre: { from: fromDagre, to: toDagre },
  elk: { from: fromElk, to: toElk },
  graphviz: { from: fromGraphviz, to: toGraphviz },
};

export async function loadDiagram(
  file: string,
  streams: Streams,
  settings: InputSettings,
  overrides?: Preferences,
): Promise<Diagram> {
  const text = await readTextFile(file, streams, settings.encoding);
  return inFile(file, () => withTextOptions(parseDiagram(text, settings.from, overrides), settings));
}

/** A layout, or the label positions of any host's file, such as an earlier result. The caller checks a layout. */
export async function loadLayout(file: string, streams: Streams, { encoding }: InputSettings): Promise<Layout> {
  const text = await readTextFile(file, streams, encoding);
  return inFile(file, () => {
    const json = recognizeText(text) === 'json' ? parseJson(text) : undefined;
    const isDiagram = json === undefined || (isObject(json) && (json.edges ?? json.children ?? json.bb) != null);
    const layout = isDiagram ? parseDiagram(text).layout : (json as Layout);
    if (layout === undefined)
      throw new EdgeLabelError('it is a scene, which has no label positions; expected a layout');
    return layout;
  });
}

export function parseDiagram(text: string, from?: Format, overrides?: Preferences): Diagram {
  const syntax = recognizeText(text);
  if (from === 'graphml' || (!from && syntax === 'xml')) {
    const document = readDocument(text);
    const write = (layout: Layout): string => declareUtf8(writeLabels(document, layout));
    return { format: 'graphml', ...toDiagram(document, { overrides }), place: placeLabels, write };
  }
  const data = parseJson(text);
  const format = from ?? recognizeJson(data);
  if (format === 'scene') return { format, scene: data as Scene, warnings: [], place: placeLabels, write: formatJson };
  const host = HOSTS[format];
  const write = (layout: Layout): string => formatJson(host.to(data as never, layout), text);
  return { format, ...host.from(data as never), warnings: [], place: placeHostScene, write };
}

/** The flags go into the scene's `labelDefaults`. Defaults that are no object stay, for the scene's reader to refuse. */
function withTextOptions(diagram: Diagram, { textOptions, textFlags }: InputSettings): Diagram {
  const { format, scene } = diagram;
  if (textFlags.length === 0 || !isObject(scene)) return diagram;
  if (format !== 'scene') {
    throw new EdgeLabelError(`${textFlags[0]} is for scenes, and this file sizes its own labels; leave it out`);
  }
  const own = scene.labelDefaults ?? {};
  if (!isObject(own) || !isObject(own.style ?? {})) return diagram;
  const labelDefaults = { ...own, ...textOptions, style: { ...own.style, ...textOptions.style } };
  return { ...diagram, scene: { ...scene, labelDefaults } };
}

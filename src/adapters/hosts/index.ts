// The table of hosts. A new host is its folder and a row here.
import { EdgeLabelError } from '../../errors';
import { type Fields, isObject } from '../../fields';
import { placeLabels } from '../../placement';
import type { Layout, Scene } from '../../scene/types';
import { openBpmn } from '../bpmn/open';
import { type DagreJSON, fromDagre, toDagre } from '../dagre';
import { isDrawioModel, isDrawioPicture, openDrawio } from '../drawio/open';
import { type ElkGraph, fromElk, toElk } from '../elk';
import { readDocument } from '../graphml/read-document';
import { toDiagram } from '../graphml/to-scene';
import { writeLabels } from '../graphml/write-labels';
import { openGraphvizJson } from '../graphviz/open-json';
import { placeHostScene } from '../place-host';
import { fromReactFlow } from '../react-flow/from-react-flow';
import type { ReactFlowData } from '../react-flow/types';
import { openSvg } from '../saved-svg/open-svg';
import type { HostScene } from '../scene-builder';
import { EVERYTHING, POSITION_AND_LEADER, POSITION_ONLY } from '../storage';
import { rootName } from '../xml/document';
import type { Host, HostDiagram, HostFile } from './host';

export type { Host, HostDiagram, HostFile };

function has(fields: unknown, ...names: string[]): boolean {
  return isObject(fields) && names.some((name) => fields[name] != null);
}

function firstOf(list: unknown): unknown {
  return Array.isArray(list) ? list[0] : undefined;
}

function withPositions<G extends object>(
  graph: G,
  from: (graph: G) => HostScene,
  to: (graph: G, layout: Layout) => G,
): HostDiagram {
  return { ...from(graph), place: placeHostScene, write: (layout) => to(graph, layout) };
}

function withoutPositions(scene: Scene): HostDiagram {
  return { scene, place: placeLabels, write: (layout) => layout };
}

/** The start of a file tells what it is. */
const HEAD_LENGTH = 65_536;

const DRAWIO: Omit<Host, 'format' | 'recognizes'> = {
  syntax: 'xml',
  stores: POSITION_ONLY,
  hasPages: true,
  takesRouter: true,
  read: ({ text }, { page, router }) => openDrawio(text, { page, router }),
};

export const HOSTS: readonly Host[] = [
  {
    format: 'react-flow',
    syntax: 'json',
    stores: EVERYTHING,
    recognizes: ({ json }) => has(firstOf(json?.nodes), 'position') && !has(firstOf(json?.nodes), 'x'),
    read: ({ json }, { getPath }) => withoutPositions(fromReactFlow(json as ReactFlowData, { getPath })),
  },
  {
    format: 'dagre',
    syntax: 'json',
    stores: POSITION_ONLY,
    recognizes: ({ json = {} }) =>
      has(json, 'nodes') &&
      !has(firstOf(json.nodes), 'id') &&
      (has(firstOf(json.nodes), 'v') || has(firstOf(json.edges), 'v') || has(json.options, 'multigraph')),
    read: ({ json }) => withPositions(json as DagreJSON, fromDagre, toDagre),
  },
  {
    format: 'graphviz',
    syntax: 'json',
    stores: POSITION_ONLY,
    recognizes: ({ json }) => !has(json, 'nodes') && has(json, '_subgraph_cnt', 'objects', 'bb'),
    read: openGraphvizJson,
  },
  {
    format: 'elk',
    syntax: 'json',
    stores: POSITION_ONLY,
    recognizes: ({ json = {} }) =>
      !has(json, 'nodes') &&
      (has(json, 'children') ||
        has(firstOf(json.edges), 'sections', 'sources') ||
        (has(json, 'id') && !has(firstOf(json.edges), 'points', 'path'))),
    read: ({ json }, { nodeLabels }) =>
      withPositions(json as ElkGraph, (graph) => fromElk(graph, { nodeLabels }), toElk),
  },
  {
    format: 'scene',
    syntax: 'json',
    stores: EVERYTHING,
    recognizes: ({ json }) => has(json, 'nodes', 'edges') || !has(json, 'labels', 'nodeLabels'),
    read: ({ json }) => withoutPositions(json as Fields as Scene),
  },
  { ...DRAWIO, format: 'drawio', recognizes: ({ text }) => isDrawioModel(text) },
  { ...DRAWIO, format: 'drawio-svg', isPicture: true, recognizes: ({ text }) => isDrawioPicture(text) },
  {
    format: 'bpmn',
    syntax: 'xml',
    stores: POSITION_ONLY,
    hasPages: true,
    recognizes: ({ text }) => rootName(text) === 'definitions',
    read: ({ text }, { page, nodeLabels }) => openBpmn(text, { page, nodeLabels }),
  },
  {
    format: 'svg',
    syntax: 'xml',
    stores: POSITION_AND_LEADER,
    isPicture: true,
    recognizes: ({ text }) => /<(?:\w+:)?(svg|graphml)\b/.exec(text.slice(0, HEAD_LENGTH))?.[1] === 'svg',
    read: ({ text }, { nodeLabels }) => openSvg(text, { nodeLabels }),
  },
  {
    format: 'graphml',
    syntax: 'xml',
    stores: ['rotate', 'hide'],
    // Its reader refuses any other XML by name.
    recognizes: () => true,
    read({ text }, { preferences, nodeLabels }) {
      const document = readDocument(text, { nodeLabels });
      const diagram = toDiagram(document, { overrides: preferences });
      return { ...diagram, place: placeLabels, write: (layout) => writeLabels(document, layout) };
    },
  },
];

/** The host whose file this is. */
export function recognizeHost(file: HostFile): Host {
  const syntax = file.json ? 'json' : 'xml';
  const host = HOSTS.find((row) => row.syntax === syntax && row.recognizes(file));
  if (host) return host;
  throw new EdgeLabelError('it is a layout, which has no nodes or edges; give its scene first');
}

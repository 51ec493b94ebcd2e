// The nodes of a document and its edge elements, through all groups and folders.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe, EdgeLabelError, fail } from '../../errors';
import type { Rect } from '../../geometry/types';
import type { TextMeasurer } from '../../measure/types';
import type { SceneNode, SceneObstacle } from '../../scene/types';
import { Attributes, childOf, childrenOf, localName } from '../xml/document';
import { addNodeLabels } from './node-labels';
import { type Outline, outlineFor, toFigure } from './outline';
import { type OutsideLabel, readOutsideLabels } from './outside-labels';
import { findPanels } from './panels';

export type GraphNode = { box: Rect; outline: Outline; node: SceneNode; labels: XmlElement[] };

export type Graph = {
  nodes: GraphNode[];
  /** By id, the node that is drawn for each: itself, or the closed folder that hides it. */
  drawnAs: Map<string, GraphNode>;
  /** Titles of groups, and node labels that reach out of their node and stay there. */
  obstacles: SceneObstacle[];
  /** The node labels that are to be placed. */
  nodeLabels: OutsideLabel[];
  edges: XmlElement[];
  warnings: string[];
};

const DEFAULT_NODE_SIZE = 30;
const LAY_OUT_FIRST = 'lay it out first: open it in yEd, choose a layout, and save it';

export function readGraph(root: XmlElement, measurer: TextMeasurer, withNodeLabels: boolean): Graph {
  if (localName(root) !== 'graphml') fail('the root element', root.name, '"graphml"');
  if (Object.values(root.attributes).some((value) => /yworks\.com\/xml\/yfiles-common\/[23]\./.test(value))) {
    throw new EdgeLabelError(
      'this is the GraphML of yEd Live or a newer yFiles, and edgelabel reads only that of desktop yEd; give the diagram as a scene',
    );
  }
  const graphs = childrenOf(root, 'graph');
  if (graphs.length !== 1) fail('the number of graphs in the file', graphs.length, '1');
  const graph: Graph = { nodes: [], drawnAs: new Map(), obstacles: [], nodeLabels: [], edges: [], warnings: [] };
  collect(graphs[0], graph);
  const [first, ...others] = graph.nodes.map(({ box }) => box);
  if (others.length > 0 && others.every(({ x, y }) => x === first.x && y === first.y)) {
    throw new EdgeLabelError(`all the nodes are at one position; ${LAY_OUT_FIRST}`);
  }
  for (const panel of findPanels(graph.nodes.map(({ node }) => node))) panel.group = true;
  if (withNodeLabels) {
    graph.nodeLabels = graph.nodes.flatMap(({ node, box, labels }) => readOutsideLabels(node, box, labels));
  }
  const moving = new Set(graph.nodeLabels.map(({ element }) => element));
  graph.obstacles = graph.nodes.flatMap(({ node, box, labels }) => addNodeLabels(node, box, labels, moving, measurer));
  return graph;
}

function collect(element: XmlElement, graph: Graph, folder?: GraphNode): void {
  for (const child of childrenOf(element)) {
    const name = localName(child);
    if (name === 'edge') graph.edges.push(child);
    if (name === 'hyperedge') graph.warnings.push('a hyperedge is left out, as yEd does not draw it');
    if (name !== 'node') continue;
    const id = child.attributes.id ?? fail("a node's id", undefined, 'a string');
    if (graph.drawnAs.has(id)) fail("a node's id", id, 'an id that is not already in use');
    const drawn = folder ?? addNode(child, id, graph);
    graph.drawnAs.set(id, drawn);
    for (const inner of childrenOf(child, 'graph')) collect(inner, graph, drawn.node.group ? undefined : drawn);
  }
}

/** The element in one of the `data` children that says how a node or edge is drawn. It has one of `marks` in it. */
export function findRealizer(owner: XmlElement, marks: readonly string[]): XmlElement | undefined {
  return childrenOf(owner, 'data')
    .flatMap((data) => childrenOf(data))
    .find((element) => marks.some((mark) => childOf(element, mark)));
}

function addNode(element: XmlElement, id: string, graph: Graph): GraphNode {
  const owner = `node ${describe(id)}`;
  let realizer = findRealizer(element, ['Geometry', 'Realizers']);
  // A proxy holds one realizer for each state, and that may be a proxy again.
  for (let states = childOf(realizer, 'Realizers'); states; states = childOf(realizer, 'Realizers')) {
    realizer = childrenOf(states)[new Attributes(states, owner).number('active', 0)];
  }
  const geometry = new Attributes(childOf(realizer, 'Geometry'), owner);
  if (!realizer || !(geometry.has('x') || geometry.has('y'))) {
    throw new EdgeLabelError(`${owner} has no position, so the graph has no geometry; ${LAY_OUT_FIRST}`);
  }
  const box = {
    x: geometry.number('x'),
    y: geometry.number('y'),
    width: geometry.number('width', DEFAULT_NODE_SIZE, 0),
    height: geometry.number('height', DEFAULT_NODE_SIZE, 0),
  };
  const outline = outlineFor(box, childOf(realizer, 'Shape')?.attributes.type ?? realizer.attributes.configuration);
  const kind = element.attributes['yfiles.foldertype'];
  const group = kind ? kind !== 'folder' : childOf(element, 'graph') !== undefined;
  const node: SceneNode = { id, ...toFigure(outline), ...(group && { group }) };
  const drawn = { box, outline, node, labels: childrenOf(realizer, 'NodeLabel') };
  graph.nodes.push(drawn);
  return drawn;
}

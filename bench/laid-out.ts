// The diagrams in bench/diagrams, laid out by Graphviz, ELK and dagre, each of which also places their labels.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { layout as dagreLayout, graphlib } from '@dagrejs/dagre';
import { instance } from '@viz-js/viz';
import { fitText, type Layout, type Scene } from 'edgelabel';
import { fromDagre } from 'edgelabel/dagre';
import { fromElk } from 'edgelabel/elk';
import { fromGraphviz } from 'edgelabel/graphviz';
import ELK from 'elkjs/lib/elk.bundled.js';
import { type Families, ROOT, type Sample, withSizes } from './sample';

type Drawing = { scene: Scene; layout: Layout };
type Graph = { nodes: string[]; edges: { source: string; target: string; text: string }[] };

const viz = await instance();

function graphOf(dot: string): Graph {
  const { objects, edges } = JSON.parse(viz.renderString(dot, { format: 'dot_json' }));
  const nodes = objects.map(({ name }) => name);
  return {
    nodes,
    edges: edges.map(({ tail, head, label }) => ({ source: nodes[tail], target: nodes[head], text: label })),
  };
}

function sizeOf(text: string, padding: number[]): { width: number; height: number } {
  const { width, height } = fitText(text, { padding });
  return { width, height };
}

const nodeSize = (name: string) => sizeOf(name, [10, 14]);
const labelSize = (text: string) => sizeOf(text, [1, 2]);

/** Graphviz makes room for a `label` only in dot. An `xlabel` is placed after the layout, by a search of its own. */
function graphviz(dot: string, engine: string, attribute: 'label' | 'xlabel'): Drawing {
  const graphAttributes = engine === 'dot' ? {} : { overlap: 'false', splines: 'true' };
  const edgeAttributes = engine === 'dot' ? {} : { len: 2 };
  const source = dot.replaceAll('[label=', `[${attribute}=`);
  return fromGraphviz(viz.renderJSON(source, { engine, graphAttributes, edgeAttributes }));
}

async function elk(dot: string, algorithm: 'layered' | 'stress'): Promise<Drawing> {
  const { nodes, edges } = graphOf(dot);
  const graph = await new ELK().layout({
    id: 'root',
    layoutOptions: { 'elk.algorithm': algorithm, 'elk.stress.desiredEdgeLength': '180' },
    children: nodes.map((id) => ({ id, ...nodeSize(id), labels: [{ text: id }] })),
    edges: edges
      // The stress layout draws no self-loops.
      .filter(({ source, target }) => algorithm === 'layered' || source !== target)
      .map(({ source, target, text }, i) => ({
        id: `e${i}`,
        sources: [source],
        targets: [target],
        labels: [{ text, ...labelSize(text) }],
      })),
  });
  return fromElk(graph);
}

function dagre(dot: string, rankdir: 'TB' | 'LR'): Drawing {
  const { nodes, edges } = graphOf(dot);
  const graph = new graphlib.Graph({ multigraph: true }).setGraph({ rankdir });
  for (const label of nodes) graph.setNode(label, { label, ...nodeSize(label) });
  for (const { source, target, text } of edges)
    graph.setEdge(source, target, { label: text, ...labelSize(text) }, text);
  dagreLayout(graph);
  return fromDagre(graph);
}

const TOOLS: Record<string, Record<string, (dot: string) => Drawing | Promise<Drawing>>> = {
  'Graphviz dot': { label: (dot) => graphviz(dot, 'dot', 'label') },
  'Graphviz xlabel': { dot: (dot) => graphviz(dot, 'dot', 'xlabel'), neato: (dot) => graphviz(dot, 'neato', 'xlabel') },
  'Graphviz neato': { label: (dot) => graphviz(dot, 'neato', 'label') },
  'ELK layered': { right: (dot) => elk(dot, 'layered') },
  'ELK stress': { straight: (dot) => elk(dot, 'stress') },
  dagre: { down: (dot) => dagre(dot, 'TB'), right: (dot) => dagre(dot, 'LR') },
};

export async function laidOutFamilies(): Promise<Families> {
  const folder = join(ROOT, 'bench/diagrams');
  const families: Families = new Map();
  for (const [family, variants] of Object.entries(TOOLS)) {
    const samples: Sample[] = [];
    for (const file of readdirSync(folder).sort()) {
      for (const [variant, draw] of Object.entries(variants)) {
        const { scene, layout } = await draw(readFileSync(join(folder, file), 'utf8'));
        samples.push({ name: `${basename(file, '.gv')}, ${variant}`, scene: withSizes(scene), own: layout });
      }
    }
    families.set(family, samples);
  }
  return families;
}

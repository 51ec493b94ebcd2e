import { getBezierPath, getSimpleBezierPath, getSmoothStepPath, getStraightPath } from '@xyflow/react';
import type { Scene } from 'edgelabel';
import { type DagreJSON, fromDagre } from 'edgelabel/dagre';
import { type ElkGraph, fromElk } from 'edgelabel/elk';
import { fromGraphml } from 'edgelabel/graphml';
import { fromGraphviz } from 'edgelabel/graphviz';
import { fromMermaid } from 'edgelabel/mermaid';
import {
  type EdgeEnds,
  fromReactFlow,
  type ReactFlowData,
  type ReactFlowEdge,
  type ReactFlowNode,
} from 'edgelabel/react-flow';
import { html } from './dom';
import type { Diagram } from './editor';

const MOST_BYTES = 16 * 2 ** 20;
const EXPECTED = "expected a scene, the JSON of dagre, ELK, Graphviz or React Flow, yEd's GraphML or Mermaid's SVG";

const FLOW_PATHS = new Map([
  ['straight', getStraightPath],
  ['step', getSmoothStepPath],
  ['smoothstep', getSmoothStepPath],
  ['simplebezier', getSimpleBezierPath],
] as [string, typeof getBezierPath][]);

type Fields = Record<string, unknown>;
type SavedFlow = ReactFlowData<ReactFlowNode, ReactFlowEdge & { type?: string }>;

/** Tells the formats apart by their content. */
export async function openFile(file: File): Promise<Diagram> {
  if (file.size > MOST_BYTES) throw new Error('it is larger than 16 MiB; use the edgelabel command for it');
  const text = decode(new Uint8Array(await file.arrayBuffer())).trim();
  if (!text) throw new Error('it is empty');
  if (text.startsWith('{')) return fromJson(JSON.parse(text));
  if (/<(\w+:)?graphml\b/.test(text)) return fromGraphml(text);
  if (text.startsWith('<') && text.includes('edgePaths')) return fromMermaidSvg(text);
  throw new Error(`${EXPECTED}. DOT and Mermaid source have no positions: run dot -Tjson, or render it, first`);
}

/** Goes by a byte-order mark, the zeros of UTF-16 or an XML declaration, and otherwise takes UTF-8. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([^"']+)/i.exec(String.fromCharCode(...bytes.subarray(0, 200)));
  const wide = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : undefined;
  const encoding = wide ?? declared?.[1] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`it cannot be read as ${encoding}; save it as UTF-8`);
  }
}

function fromJson(json: Fields): Diagram {
  const firstOf = (list: unknown): Fields => (Array.isArray(list) && list[0]) || {};
  const node = firstOf(json.nodes);
  if (node.position && node.x == null) return { scene: fromReactFlow(json as SavedFlow, { getPath: flowPath }) };
  if (node.v != null) return fromDagre(json as DagreJSON);
  if (json.nodes) return { scene: withNumbers(json) };
  if (json.objects || json.bb) return fromGraphviz(json);
  if (json.children) return fromElk(json as ElkGraph);
  if (json.edges) return { scene: withNumbers(json) };
  throw new Error(EXPECTED);
}

/** The library takes numbers that were saved as strings, but dragging does sums of its own with those of nodes. */
function withNumbers(json: Fields): Scene {
  const isNumeral = (name: string, value: unknown): boolean =>
    /^(x|y|width|height)$/.test(name) && typeof value === 'string' && /^\s*[+-]?\d*\.?\d+(e[+-]?\d+)?\s*$/i.test(value);
  const nodes = JSON.parse(JSON.stringify(json.nodes ?? []), (name, value) =>
    isNumeral(name, value) ? Number(value) : value,
  );
  return { ...json, nodes } as Scene;
}

function flowPath(ends: EdgeEnds, { type = '' }: { type?: string }): string {
  return (FLOW_PATHS.get(type) ?? getBezierPath)(ends)[0];
}

/** The adapter measures a displayed SVG. The frame displays it out of sight, and runs none of its scripts. */
async function fromMermaidSvg(srcdoc: string): Promise<Diagram> {
  const frame = html('iframe', { srcdoc, width: '1200', height: '800' });
  frame.sandbox.add('allow-same-origin');
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  try {
    return fromMermaid(frame.contentDocument?.body as Element);
  } finally {
    frame.remove();
  }
}

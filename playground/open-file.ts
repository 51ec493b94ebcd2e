import { Cell, CellState, EdgeStyle, Geometry, Point } from '@maxgraph/core';
import { getBezierPath, getSimpleBezierPath, getSmoothStepPath, getStraightPath } from '@xyflow/react';
import type { Scene } from 'edgelabel';
import type { EdgeEnds } from 'edgelabel/react-flow';
import { routerOf } from '../src/adapters/drawio/routes/router';
import { recognizeHost } from '../src/adapters/hosts';
import type { Diagram } from './editor';

const MOST_BYTES = 16 * 2 ** 20;
const EXPECTED =
  "expected a scene, the JSON of dagre, ELK, Graphviz or React Flow, yEd's GraphML, a draw.io file, BPMN or the SVG of Graphviz or Mermaid";

const FLOW_PATHS = new Map([
  ['straight', getStraightPath],
  ['step', getSmoothStepPath],
  ['smoothstep', getSmoothStepPath],
  ['simplebezier', getSimpleBezierPath],
] as [string, typeof getBezierPath][]);

const ROUTER = routerOf({ Cell, CellState, EdgeStyle, Geometry, Point });

/** Tells the formats apart by their content. */
export async function openFile(file: File): Promise<Diagram> {
  if (file.size > MOST_BYTES) throw new Error('it is larger than 16 MiB; use the edgelabel command for it');
  const text = decode(new Uint8Array(await file.arrayBuffer())).trim();
  if (!text) throw new Error('it is empty');
  if (!/^[{<]/.test(text)) {
    throw new Error(`${EXPECTED}. DOT and Mermaid source have no positions: run dot -Tsvg, or render it, first`);
  }
  const content = { text, json: text.startsWith('{') ? JSON.parse(text) : undefined };
  const host = recognizeHost(content);
  const { scene, layout, warnings } = host.read(content, { getPath: flowPath, router: ROUTER });
  return { scene: host.format === 'scene' ? withNumbers(scene) : scene, layout, warnings };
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

/** The library takes numbers that were saved as strings, but dragging does sums of its own with those of nodes. */
function withNumbers(json: Scene): Scene {
  const isNumeral = (name: string, value: unknown): boolean =>
    /^(x|y|width|height)$/.test(name) && typeof value === 'string' && /^\s*[+-]?\d*\.?\d+(e[+-]?\d+)?\s*$/i.test(value);
  const nodes = JSON.parse(JSON.stringify(json.nodes ?? []), (name, value) =>
    isNumeral(name, value) ? Number(value) : value,
  );
  return { ...json, nodes };
}

function flowPath(ends: EdgeEnds, { type = '' }: { id: string; type?: string }): string {
  return (FLOW_PATHS.get(type) ?? getBezierPath)(ends)[0];
}

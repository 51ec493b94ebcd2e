import { fail } from '../../errors';
import { type Fields, isObject, readArray, readObject } from '../../fields';
import { copyOf, isSameData } from '../../plain-data';
import type { Scene, SceneEdge, SceneNode, SceneObstacle } from '../../scene/types';
import { readItems } from '../host-fields';
import type { SceneEdits } from './live-labels';
import { type DrawnNode, FlowNodes } from './nodes';
import { toSceneEdge } from './scene-edge';
import { toSceneNode } from './scene-node';
import type { FlowSettings } from './settings';
import { Snapshot } from './snapshot';

/** The fields that say what belongs to what. A change to one of them calls for a new reading. */
const LINKS = ['id', 'parentId', 'source', 'target'];

/** A flow as a scene. It can catch up with a drag by reading only what has changed. */
export class FlowReading {
  private readonly flowNodes: FlowNodes;
  private readonly drawn = new Map<string, DrawnNode>();
  private readonly nodes = new Map<string, SceneNode>();
  /** By index in the flow. One that is not drawn is undefined. */
  private readonly edges: (SceneEdge | undefined)[];
  /** By the id of a node, the indexes of its edges. */
  private readonly edgesAt = new Map<string, number[]>();
  private readonly obstacles: unknown;
  private readonly seen: Record<'nodes' | 'edges', Snapshot[]>;

  constructor(
    flow: unknown,
    private readonly settings: FlowSettings,
  ) {
    const root = { fields: readObject(flow, 'flow'), path: 'flow' };
    for (const name of ['nodes', 'edges']) if (root.fields[name] == null) fail(`flow.${name}`, undefined, 'an array');
    this.flowNodes = new FlowNodes(root, settings.nodeOrigin);
    for (const id of this.flowNodes.items.keys()) this.readNode(id);
    const edges = readItems(root, 'edges');
    this.edges = edges.map((edge) => toSceneEdge(edge, this.drawn, settings));
    edges.forEach(({ fields }, i) => {
      for (const end of [String(fields.source), String(fields.target)]) {
        if (!this.edgesAt.get(end)?.push(i)) this.edgesAt.set(end, [i]);
      }
    });
    this.obstacles = copyOf(root.fields.obstacles);
    this.seen = {
      nodes: Array.from(this.flowNodes.items.values(), ({ fields }) => new Snapshot(fields)),
      edges: edges.map(({ fields }) => new Snapshot(fields)),
    };
  }

  toScene(): Scene {
    return {
      nodes: [...this.nodes.values()],
      edges: this.edges.filter((edge) => edge !== undefined),
      ...(this.obstacles != null && { obstacles: readArray(this.obstacles, 'flow.obstacles') as SceneObstacle[] }),
      labelDefaults: this.settings.labelDefaults,
      preferences: { side: 'on' },
    };
  }

  /**
   * The nodes and edges that now differ. Nothing if more has happened, such as that one came or went; this reading is
   * then spent.
   */
  catchUp(flow: Fields): SceneEdits | undefined {
    const changedNodes = takeChanges(this.seen.nodes, flow.nodes);
    const changedEdges = takeChanges(this.seen.edges, flow.edges);
    if (!changedNodes || !changedEdges || !isSameData(flow.obstacles, this.obstacles)) return undefined;
    const nodeIds = new Set<string>();
    for (const i of changedNodes) {
      const { fields } = this.seen.nodes[i];
      this.flowNodes.items.set(String(fields.id), { fields, path: `flow.nodes[${i}]` });
      nodeIds.add(String(fields.id));
    }
    const edits: SceneEdits = { nodes: [], edges: [] };
    const edgeIndexes = new Set(changedEdges);
    for (const id of nodeIds) {
      const [before, now] = [this.nodes.get(id), this.readNode(id)];
      if (!before !== !now) return undefined;
      if (now && !isSameData(before, now)) edits.nodes.push(now);
      for (const child of this.flowNodes.children.get(id) ?? []) nodeIds.add(child);
      for (const i of this.edgesAt.get(id) ?? []) edgeIndexes.add(i);
    }
    for (const i of edgeIndexes) {
      const now = toSceneEdge(
        { fields: this.seen.edges[i].fields, path: `flow.edges[${i}]` },
        this.drawn,
        this.settings,
      );
      if (!this.edges[i] !== !now) return undefined;
      if (now && !isSameData(this.edges[i], now)) edits.edges.push(now);
      this.edges[i] = now;
    }
    return edits;
  }

  private readNode(id: string): SceneNode | undefined {
    const drawn = this.flowNodes.drawn(id);
    if (!drawn) return undefined;
    const node = toSceneNode(drawn, this.settings);
    this.drawn.set(id, drawn);
    this.nodes.set(id, node);
    return node;
  }
}

/** Brings the snapshots up to date, and returns the indexes of those that changed. Nothing if the list has other members. */
function takeChanges(seen: Snapshot[], items: unknown): number[] | undefined {
  if (!Array.isArray(items) || items.length !== seen.length) return undefined;
  const changed: number[] = [];
  for (let i = 0; i < items.length; i++) {
    const item: unknown = items[i];
    if (!isObject(item)) return undefined;
    if (seen[i].matches(item)) continue;
    if (LINKS.some((name) => item[name] !== seen[i].get(name))) return undefined;
    seen[i] = new Snapshot(item);
    changed.push(i);
  }
  return changed;
}

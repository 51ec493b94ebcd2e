// Seeded scenes, so that every run and every machine measures the same work.
import type { Point, Scene, SceneEdge, SceneLabel, SceneNode } from 'edgelabel';

/** From 0 to 1, by the minimal standard generator of Park and Miller. */
export function seeded(seed: number): () => number {
  let state = (seed * 2654435761) % 0x7fffffff || 1;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

const centreOf = ({ x, y, width, height }: SceneNode): Point => ({ x: x + width / 2, y: y + height / 2 });

function sizedLabel(id: string, random: () => number): SceneLabel {
  return { id, width: 20 + Math.round(80 * random()), height: 18 };
}

/** Round nodes and straight, labelled edges to neighbours, at one density whatever the size. */
export function network(labels: number, seed = 1, spacing = 110): Scene {
  const random = seeded(seed);
  const columns = Math.max(Math.ceil(Math.sqrt(labels / 2)), 3);
  const nodes: SceneNode[] = Array.from({ length: columns * columns }, (_, i) => {
    const x = ((i % columns) + 0.7 * random()) * spacing;
    const y = (Math.floor(i / columns) + 0.7 * random()) * spacing;
    return { id: `n${i}`, x, y, width: 24, height: 24, shape: 'ellipse' };
  });
  const edges: SceneEdge[] = [];
  const joined = new Set<number>();
  while (edges.length < labels) {
    const from = Math.floor(random() * nodes.length);
    const reach = random() < 0.15 ? 2 : 1;
    const step = (): number => Math.floor(random() * (2 * reach + 1)) - reach;
    const [column, row] = [(from % columns) + step(), Math.floor(from / columns) + step()];
    const to = row * columns + column;
    const pair = Math.min(from, to) * nodes.length + Math.max(from, to);
    if (column < 0 || column >= columns || !nodes[to] || to === from || joined.has(pair)) continue;
    joined.add(pair);
    const [a, b] = [centreOf(nodes[from]), centreOf(nodes[to])];
    const share = 12 / Math.hypot(b.x - a.x, b.y - a.y);
    const points = [share, 1 - share].map((t) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
    const id = edges.length;
    edges.push({ id: `e${id}`, source: `n${from}`, target: `n${to}`, points, labels: [sizedLabel(`l${id}`, random)] });
  }
  return { nodes, edges };
}

/** Boxes in layers, joined downwards by curved or orthogonal edges. Some edges have a label at an end too. */
export function layered(count: number, seed = 1, routing: 'curved' | 'orthogonal' = 'curved'): Scene {
  const random = seeded(seed);
  const columns = Math.max(Math.round(Math.sqrt(count / 2)), 2);
  const rows = Math.ceil(count / columns / 1.4) + 1;
  const nodes: SceneNode[] = Array.from({ length: rows * columns }, (_, i) => {
    const x = ((i % columns) + 0.25 * random()) * 190;
    return { id: `n${i}`, x, y: Math.floor(i / columns) * 130, width: 110, height: 36 };
  });
  const edges = Array.from({ length: count }, (_, i): SceneEdge => {
    const from = Math.floor(random() * (rows - 1) * columns);
    const column = Math.min(Math.max((from % columns) + Math.floor(3 * random()) - 1, 0), columns - 1);
    const [source, target] = [nodes[from], nodes[(Math.floor(from / columns) + 1) * columns + column]];
    const a = { x: source.x + 10 + 90 * random(), y: source.y + source.height };
    const b = { x: target.x + 10 + 90 * random(), y: target.y };
    const y = a.y + (0.25 + 0.5 * random()) * (b.y - a.y);
    const curve = (t: number): Point => ({ x: a.x + t * t * (3 - 2 * t) * (b.x - a.x), y: a.y + t * (b.y - a.y) });
    const points =
      routing === 'curved' ? Array.from({ length: 13 }, (_, k) => curve(k / 12)) : [a, { ...a, y }, { ...b, y }, b];
    const ends: SceneLabel[] = random() < 0.1 ? [{ id: `m${i}`, width: 16, height: 14, near: 'target' }] : [];
    return {
      id: `e${i}`,
      source: source.id,
      target: target.id,
      points,
      labels: [sizedLabel(`l${i}`, random), ...ends],
    };
  });
  return { nodes, edges };
}

/** Named points at random, with a square of `spacing` pixels for each. */
export function scatter(count: number, seed = 1, spacing = 50): Scene {
  const random = seeded(seed);
  const side = spacing * Math.sqrt(count);
  const nodes = Array.from({ length: count }, (_, i): SceneNode => {
    return { id: `n${i}`, x: side * random(), y: side * random(), width: 5, height: 5, shape: 'ellipse' };
  });
  const nodeLabels = nodes.map(({ id }, i) => ({
    id: `l${i}`,
    node: id,
    width: 20 + Math.round(30 * random()),
    height: 11,
  }));
  return { nodes, edges: [], nodeLabels };
}

/** One node that feeds a row of others through one orthogonal bus. */
export function hub(count: number): Scene {
  const random = seeded(count);
  const columns = Array.from({ length: count }, (_, i) => (i - count / 2) * 120);
  const leaves = columns.map((x, i) => ({ id: `n${i}`, x: x - 30, y: 160, width: 60, height: 30 }));
  const edges = columns.map((x, i): SceneEdge => {
    const points = [
      { x: 0, y: 0 },
      { x: 0, y: 60 },
      { x, y: 60 },
      { x, y: 160 },
    ];
    return { id: `e${i}`, source: 'hub', target: `n${i}`, points, labels: [sizedLabel(`l${i}`, random)] };
  });
  return { nodes: [{ id: 'hub', x: -30, y: -30, width: 60, height: 30 }, ...leaves], edges };
}

function loose(routes: Point[][], size = { width: 60, height: 16 }): Scene {
  return { nodes: [], edges: routes.map((points, i) => ({ id: `e${i}`, points, labels: [{ id: `l${i}`, ...size }] })) };
}

/** Long edges that all cross in 900 by 600 px. */
export function hairball(count: number): Scene {
  const random = seeded(1);
  const point = (): Point => ({ x: 900 * random(), y: 600 * random() });
  return loose(Array.from({ length: count }, () => [point(), point()]));
}

/** Short edges that all lie on one spot. */
export function pile(count: number): Scene {
  return loose(Array.from({ length: count }, () => [0, 40].map((x) => ({ x, y: 0 }))));
}

/** Straight spokes whose outer ends are 75 px apart. */
export function star(count: number): Scene {
  const end = (turn: number): Point => ({ x: 12 * count * Math.cos(turn), y: 12 * count * Math.sin(turn) });
  return loose(Array.from({ length: count }, (_, i) => [{ x: 0, y: 0 }, end((2 * Math.PI * i) / count)]));
}

/** Edges that are all one line, with room for few of their labels. */
export function bundle(count: number): Scene {
  return loose(Array.from({ length: count }, () => [0, 400].map((x) => ({ x, y: 0 }))));
}

/** Arcs between two points, 10 px apart at their middles. The more there are, the more points each has. */
export function arcs(count: number): Scene {
  const { edges } = bundle(count);
  return {
    nodes: [],
    edges: edges.map(({ id, labels }, i) => ({ id, labels, path: `M0,0 Q200,${20 * i - 10 * count} 400,0` })),
  };
}

/** One edge 10 million px long, with a tiny label. */
export function longEdge(): Scene {
  return loose([[0, 1].map((t) => ({ x: 8e6 * t, y: 6e6 * t }))], { width: 2, height: 2 });
}

/** The kinds of scene that take longest. */
export function hardFamilies(): Map<string, Scene[]> {
  const sizes = [...Array.from({ length: 40 }, (_, i) => 6 + (i % 20)), 60, 120];
  return new Map([
    ['Seeded, crowded', [80, 160, 320].map((size, i) => network(size, i + 201, 60))],
    ['Seeded, curved', sizes.map((size, i) => layered(size, i + 1))],
    ['Seeded hubs', [10, 30, 100, 300].map(hub)],
    ['Seeded hairball', [hairball(1800)]],
  ]);
}

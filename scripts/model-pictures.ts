// Has the library draw docs/images/model-TYPE.svg: the candidates of each model, and a label at one of them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ModelJSON, modelFromJSON, type OrientedRect, type Point, type Scene } from 'edgelabel';
import { renderSvg } from 'edgelabel/svg';

const IMAGES = join(import.meta.dirname, '../docs/images');
const SIZE = { width: 36, height: 14 };

const source = { id: 'source', text: 'source', x: 0, y: 110, width: 60, height: 40 };
const target = { id: 'target', text: 'target', x: 460, y: 15, width: 60, height: 40 };
const BENT: Point[] = [
  { x: 60, y: 130 },
  { x: 200, y: 130 },
  { x: 320, y: 35 },
  { x: 460, y: 35 },
];
const CURVED = Array.from({ length: 81 }, (_, i) => ({ x: 60 + 5 * i, y: 82.5 + 47.5 * Math.cos((Math.PI * i) / 80) }));

const MODELS: ModelJSON[] = [
  { type: 'path', sides: ['left', 'right'], distance: 4 },
  { type: 'segment', sides: ['left', 'right'], distance: 4 },
  { type: 'smart' },
  { type: 'rotated-slider' },
  { type: 'slider' },
  { type: 'discrete' },
  { type: 'free' },
];

function draw(json: ModelJSON): string {
  const model = modelFromJSON(json);
  const points = json.type === 'path' ? CURVED : BENT;
  const boxes = model.getCandidates(SIZE, { points, source, target }).map(({ box }) => box);
  const away = ({ cx, cy }: OrientedRect): number => Math.hypot(cx - 240, cy - 62);
  const shown = boxes.reduce((a, b) => (away(b) < away(a) ? b : a));
  const labels = [{ id: 'label', text: 'label', model, ...SIZE }];
  const scene: Scene = {
    nodes: [source, target],
    edges: [{ id: 'edge', source: 'source', target: 'target', points, labels }],
  };
  return renderSvg(
    scene,
    { labels: [{ id: 'label', ...shown }] },
    { debug: { collisions: false }, labelBackground: 'always', colors: { labelFill: '#dbe7ff' }, scale: 1.25 },
  );
}

mkdirSync(IMAGES, { recursive: true });
for (const json of MODELS) writeFileSync(join(IMAGES, `model-${json.type}.svg`), draw(json));

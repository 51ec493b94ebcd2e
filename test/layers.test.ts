import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/doc-examples';

const SRC = join(ROOT, 'src');

/** A folder imports only from those before it. The files of `src` itself are helpers or entries. */
const LAYERS = [
  'geometry',
  'measure',
  'models',
  'scene',
  ...['world', 'rules', 'candidates', 'solver', 'report', 'live'].map((name) => `placement/${name}`),
  'placement',
  'render',
  'adapters',
  'cli',
];

const files = readdirSync(SRC, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
const imports = new Map(
  files.map((file) => {
    const named = [...readFileSync(join(SRC, file), 'utf8').matchAll(/from '(\.[^']*)'/g)];
    const targets = named.map(([, path]) => relative(SRC, join(SRC, dirname(file), path)));
    return [
      file,
      targets.flatMap((target) => files.filter((other) => other.replace(/(\/index)?\.tsx?$/, '') === target)),
    ];
  }),
);
const layerOf = (file) => LAYERS.findIndex((layer) => file.startsWith(`${layer}/`));

test('a folder imports only from those above it, types included', () => {
  const upwards = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => layerOf(file) >= 0 && layerOf(target) > layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(upwards).toEqual([]);
});

test('no files import each other in a circle', () => {
  const left = new Map(imports);
  for (let size = Infinity; left.size < size; ) {
    size = left.size;
    for (const [file, targets] of left) if (!targets.some((target) => left.has(target))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});

import { expect, test } from 'vitest';
import manifest from '../package.json';
import tsconfig from '../tsconfig.json';
import { apiText } from './support/api-text';

// After an addition, run `npm run api:update`. A line that goes or changes may break a user's program.
test('the exported API is as in the snapshot', { timeout: 180_000 }, async () => {
  await expect(apiText()).toMatchFileSnapshot('api.snapshot.txt');
});

test('package.json exports each entry of tsconfig.json', () => {
  const subpaths = Object.keys(tsconfig.compilerOptions.paths).map((name) => name.replace('edgelabel', '.'));
  expect(Object.keys(manifest.exports).filter((subpath) => !subpath.endsWith('.json'))).toEqual(subpaths);
});

// The optional peer @maxgraph/core is not installed.
import { loadDrawioRouter, placeDrawioLabels } from 'edgelabel/drawio';
import { expect, test, vi } from 'vitest';
import { BLOCKED, page, SHOP } from '../adapters/drawio/samples';
import { command } from './command';

vi.mock('@maxgraph/core', () => Promise.reject(new Error('Cannot find package')));

const hadNavigator = 'navigator' in globalThis;

test('the library says how to install it', async () => {
  await expect(loadDrawioRouter()).rejects.toThrow(/could not be loaded; run npm install @maxgraph\/core@0.24.0/);
  expect('navigator' in globalThis).toBe(hadNavigator);
});

test('the command says so only for a file that needs it', async () => {
  const straight = page(...BLOCKED);
  expect(await command('place -', straight)).toMatchObject({
    stdout: placeDrawioLabels(straight),
    stderr: expect.not.stringContaining('warning'),
  });
  expect(await command('place -', SHOP)).toMatchObject({
    status: 0,
    stdout: SHOP,
    stderr: expect.stringMatching(/warning: .* and of 7 more, .* npm install @maxgraph/),
  });
});

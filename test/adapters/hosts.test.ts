import { expect, test } from 'vitest';
import { HOSTS, recognizeHost } from '../../src/adapters/hosts';
import { command } from '../cli/command';
import { DOT, SAMPLES } from '../cli/samples';
import { viz } from './host-samples';

const node = (id, y) => ({ id, position: { x: 0, y }, width: 40, height: 20 });
const FILES = {
  ...SAMPLES,
  svg: viz.renderString(DOT, { format: 'svg' }),
  'react-flow': JSON.stringify({
    nodes: [node('a', 0), node('b', 100)],
    edges: [{ id: 'ab', source: 'a', target: 'b', label: 'go', path: 'M20,20 V100' }],
  }),
};

test.each(HOSTS)('a file of $format is recognised, placed and written', (host) => {
  const text = FILES[host.format];
  const file = { text, json: host.syntax === 'json' ? JSON.parse(text) : undefined };
  expect(recognizeHost(file)).toBe(host);
  const { scene, layout, place, write } = host.read(file, {});
  const placed = place(scene, { previous: layout });
  expect(placed.labels.length).toBeGreaterThan(0);
  expect(typeof write(placed)).toBe(host.syntax === 'xml' ? 'string' : 'object');
});

test.each(HOSTS)('the command refuses just what $format cannot store', async ({ format, stores }) => {
  for (const [name, flag] of [
    ['rotate', '--rotate auto'],
    ['hide', '--hide'],
    ['bend', '--bend'],
    ['rewrap', '--rewrap'],
  ]) {
    const { stderr } = await command(`place - --from ${format} ${flag}`, FILES[format]);
    expect(stderr.includes(`cannot store what --${name} does`)).toBe(!stores.includes(name));
  }
});

// Graphviz's JSON as text, which holds more than its parsed value.
import type { HostDiagram, HostFile, ReadSettings } from '../hosts/host';
import { placeHostScene } from '../place-host';
import { readGraphviz } from './read';
import { writeGraphviz } from './write';

/** The keys that Graphviz writes for an object, and writes again if the graph has an attribute of that name. */
const OWN_KEYS = new Set(['"name"', '"head"', '"tail"']);

const RENAMED =
  'an attribute called name, head or tail is written as name_, head_ or tail_, since JSON has that key already';

export function openGraphvizJson({ text, json }: HostFile, { nodeLabels }: ReadSettings): HostDiagram {
  const renamed = renameRepeatedKeys(text);
  const graph = renamed === text ? json : JSON.parse(renamed);
  const reading = readGraphviz(graph, { nodeLabels });
  const { scene, layout, warnings = [] } = reading;
  return {
    scene,
    layout,
    warnings: renamed === text ? warnings : [...warnings, RENAMED],
    place: placeHostScene,
    write: (placed) => writeGraphviz(graph, reading, placed),
  };
}

/** Adds `_` to each repeat of these keys, which would otherwise replace the object's own when it is parsed. */
export function renameRepeatedKeys(text: string): string {
  const open: Set<string>[] = [];
  return text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g, (token, key: string, colon?: string) => {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    const seen = open.at(-1);
    if (!colon || !seen || !OWN_KEYS.has(key)) return token;
    if (seen.has(key)) return `${key.slice(0, -1)}_"${colon}`;
    seen.add(key);
    return token;
  });
}

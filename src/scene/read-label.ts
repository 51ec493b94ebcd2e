import { fail } from '../errors';
import { type Fields, isObject } from '../fields';
import { TEXT_OPTION_READERS } from '../measure/text-options';
import type { TextOptions } from '../measure/types';
import { copyOf } from '../plain-data';
import { INHERITED_FIELDS, inherit } from './inherit';
import { anyValueFor, isAmong, isText, readCoordinate, readFields, readId, readKeyword, readText } from './read-values';
import type { Inheritance, ResolvedLabel, ResolvedNodeLabel } from './resolved';
import type { Near } from './types';

const NEARS: Near[] = ['center', 'source', 'target'];

const SHARED_FIELDS = {
  ...anyValueFor(['id', 'width', 'height', ...Object.keys(TEXT_OPTION_READERS)]),
  ...INHERITED_FIELDS,
  text: isText,
  parameter: isObject,
};
const LABEL_FIELDS = { ...SHARED_FIELDS, near: isAmong(NEARS) };
const NODE_LABEL_FIELDS = { ...SHARED_FIELDS, ...anyValueFor(['node']) };

export function readLabel(value: unknown, path: string, fromEdge: Inheritance): ResolvedLabel {
  const fields = readFields(value, path, LABEL_FIELDS);
  // A label's `near` is more specific than the `along` of its edge or scene.
  const yields = fields.near != null && fromEdge.preferences.along !== undefined;
  const inherited = yields ? { ...fromEdge, preferences: { ...fromEdge.preferences, along: undefined } } : fromEdge;
  return resolve(fields, path, inherited, readKeyword(fields.near, path, 'near', NEARS));
}

function resolve(fields: Fields, path: string, inherited: Inheritance, near: Near): ResolvedLabel {
  const id = readId(fields.id, path);
  const isSized = fields.width != null && fields.height != null;
  const textOptions = readTextOptions(fields, path, inherited);
  const styled = inherited.readers.readStyledText?.(fields, path, textOptions.style);
  // A record without a caption has `text: null`, which is as good as an empty one.
  const text = styled?.text ?? (fields.text === null && !isSized ? '' : readText(fields.text, path));
  const { model, preferences } = inherit(inherited, fields, path);
  return {
    id,
    text,
    width: readLength(fields.width, path, 'width', text),
    height: readLength(fields.height, path, 'height', text),
    near,
    model,
    parameter: copyOf(fields.parameter ?? undefined),
    preferences,
    textOptions: styled?.runs ? { ...textOptions, runs: styled.runs } : textOptions,
  };
}

export function readNodeLabel(
  value: unknown,
  path: string,
  fromScene: Inheritance,
  nodes: { has(id: string): boolean },
): ResolvedNodeLabel {
  const fields = readFields(value, path, NODE_LABEL_FIELDS);
  const label = resolve(fields, path, fromScene, 'center');
  const node = readId(fields.node, path, 'node');
  if (!nodes.has(node)) fail(`${path}.node`, node, 'the id of a node');
  return Object.assign(label, { node });
}

function readLength(value: unknown, path: string, name: string, text: string | undefined): number | undefined {
  if (value != null) return readCoordinate(value, path, name, 0);
  return text === undefined ? fail(`${path}.${name}`, value, 'a number, or a text to measure') : undefined;
}

function readTextOptions(fields: Fields, path: string, { textOptions: defaults, readers }: Inheritance): TextOptions {
  let given: Fields | undefined;
  for (const name in fields) {
    if (Object.hasOwn(TEXT_OPTION_READERS, name)) given = { ...given, [name]: fields[name] };
  }
  if (!given) return defaults;
  const own = readers.readTextOptions(given, path, defaults);
  return { ...defaults, ...own, style: { ...defaults.style, ...own.style } };
}

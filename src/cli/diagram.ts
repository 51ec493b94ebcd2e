// A file of any format that the command reads, through the table of hosts.
import { loadRouter } from '../adapters/drawio/routes/load-router';
import { declaringUtf8 } from '../adapters/graphviz/dot-source';
import { HOSTS, type Host, type HostDiagram, type HostFile, recognizeHost } from '../adapters/hosts';
import type { ReadSettings } from '../adapters/hosts/host';
import { openRun } from '../adapters/saved-svg/open-run';
import { describe, EdgeLabelError } from '../errors';
import { isObject } from '../fields';
import type { Layout, Preferences } from '../scene/types';
import { declareUtf8, decode } from './decode';
import { inFile, withFileName } from './file-errors';
import { runGraphviz } from './graphviz';
import { formatJson, parseJson } from './json';
import { readBytes } from './read-file';
import { EXPECTED, HEAD_LENGTH, isDot, recognizeSyntax } from './recognize';
import type { InputSettings } from './settings';
import type { Streams } from './streams';

export type Diagram = Omit<HostDiagram, 'write'> & {
  host: Host;
  /** The file was DOT source, and the diagram is the picture that Graphviz drew of it. */
  isSource?: boolean;
  /** The text of the file with its labels moved; for a scene, the layout. */
  write(layout: Layout): string;
};

export async function loadDiagram(
  file: string,
  streams: Streams,
  settings: InputSettings,
  preferences?: Preferences,
): Promise<Diagram> {
  const bytes = await readBytes(file, streams);
  try {
    const diagram = await openBytes(bytes, settings, preferences);
    if (settings.page !== undefined && !diagram.host.hasPages) {
      throw new EdgeLabelError('--page is for draw.io and BPMN, and this file has no pages; leave it out');
    }
    return withTextOptions(diagram, settings);
  } catch (error) {
    throw withFileName(error, file);
  }
}

async function openBytes(
  bytes: Buffer,
  { from, encoding, engine, nodeLabels, page }: InputSettings,
  preferences?: Preferences,
): Promise<Diagram> {
  // DOT may name its own encoding, which is then left to Graphviz.
  const isPlainDot = (from ?? 'dot') === 'dot' && !encoding && isDot(bytes.toString('latin1', 0, HEAD_LENGTH));
  const text = isPlainDot ? '' : decode(bytes, encoding);
  if (isPlainDot || (from ? from === 'dot' : isDot(text))) {
    const source = isPlainDot ? bytes : Buffer.from(declaringUtf8(text));
    return {
      ...openRun(await runGraphviz(source, engine), { nodeLabels }),
      host: hostNamed('svg') as Host,
      isSource: true,
    };
  }
  if (engine) throw new EdgeLabelError('--engine is for DOT source, and this file is laid out already; leave it out');
  return parseDiagram(text, from, { preferences, nodeLabels, page, router: await routerFor(text, from) });
}

/** A layout, or the label positions of any host's file, such as an earlier result. The caller checks a layout. */
export async function loadLayout(
  file: string,
  streams: Streams,
  { encoding, nodeLabels, page }: InputSettings,
): Promise<Layout> {
  const bytes = await readBytes(file, streams);
  const text = inFile(file, () => decode(bytes, encoding));
  const router = await routerFor(text);
  return inFile(file, () => {
    const json = recognizeSyntax(text) === 'json' ? parseJson(text) : undefined;
    const isDiagram = json === undefined || (isObject(json) && (json.edges ?? json.children ?? json.bb) != null);
    const layout = isDiagram ? parseDiagram(text, undefined, { nodeLabels, page, router }).layout : (json as Layout);
    if (layout === undefined)
      throw new EdgeLabelError('it is a scene, which has no label positions; expected a layout');
    return layout;
  });
}

/** If the library is not installed, the reader says so for a file that needs it. */
async function routerFor(text: string, from?: string): Promise<ReadSettings['router']> {
  const host = hostNamed(from) ?? (/^\s*</.test(text) ? recognizeHost({ text }) : undefined);
  return host?.takesRouter ? loadRouter().catch(() => undefined) : undefined;
}

function hostNamed(format: string | undefined): Host | undefined {
  return HOSTS.find((host) => host.format === format);
}

export function parseDiagram(text: string, from?: string, settings: ReadSettings = {}): Diagram {
  const [syntax, named] = [recognizeSyntax(text), hostNamed(from)];
  const file: HostFile = { text };
  if ((named?.syntax ?? syntax) === 'json') {
    const json = parseJson(text);
    if (!isObject(json)) throw new EdgeLabelError(`the JSON is ${describe(json)}; ${EXPECTED}`);
    file.json = json;
  }
  const host = named ?? recognizeHost(file);
  const diagram = host.read(file, settings);
  const write = (layout: Layout): string => {
    const written = diagram.write(layout);
    return typeof written === 'string' ? declareUtf8(written) : formatJson(written, diagram.layout && text);
  };
  return { ...diagram, host, write };
}

/** The flags go into the scene's `labelDefaults`. Defaults that are no object stay, for the scene's reader to refuse. */
function withTextOptions(diagram: Diagram, { textOptions, textFlags }: InputSettings): Diagram {
  const { host, scene } = diagram;
  if (textFlags.length === 0 || !isObject(scene)) return diagram;
  if (host.format !== 'scene') {
    throw new EdgeLabelError(`${textFlags[0]} is for scenes, and this file sizes its own labels; leave it out`);
  }
  const own = scene.labelDefaults ?? {};
  if (!isObject(own) || !isObject(own.style ?? {})) return diagram;
  const labelDefaults = { ...own, ...textOptions, style: { ...own.style, ...textOptions.style } };
  return { ...diagram, scene: { ...scene, labelDefaults } };
}

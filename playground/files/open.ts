// Tells the formats apart by their content, and reads them through the command's own table of hosts.
import type { Preferences } from 'edgelabel';
import { refuseSeveralGraphs } from '../../src/adapters/graphviz/dot-source';
import { type HostDiagram, type HostFile, recognizeHost } from '../../src/adapters/hosts';
import { openRun, runViz } from '../../src/adapters/saved-svg/open-run';
import { openSvg } from '../../src/adapters/saved-svg/open-svg';
import { POSITION_AND_LEADER } from '../../src/adapters/storage';
import { declareUtf8 } from '../../src/cli/decode';
import { formatJson, parseJson } from '../../src/cli/json';
import { EXPECTED, isDot } from '../../src/cli/recognize';
import { isObject } from '../../src/fields';
import type { Diagram, Origin } from '../diagram';
import { loadLibrary } from './libraries';
import { plainScene } from './plain-scene';

type Facts = Omit<Origin, 'layout' | 'place' | 'write'>;

export async function openText(fileName: string, text: string): Promise<Diagram> {
  const source = text.trimStart();
  if (!source) throw new Error('it is empty');
  if (/^[<{[]/.test(source)) return openHostFile(fileName, source);
  const facts = { source, stores: POSITION_AND_LEADER, fileName: `${stemOf(fileName)}.svg` };
  if (isDot(source)) {
    refuseSeveralGraphs(source);
    const run = runViz(await (await loadLibrary('Viz')).instance(), source);
    return toDiagram({ ...facts, format: 'dot', picture: run.svg }, openRun(run));
  }
  const code = /^```+\s*mermaid\s*\n(.*?)^```/ms.exec(source)?.[1] ?? source;
  const picture = await drawMermaid(code);
  return toDiagram({ ...facts, format: 'mermaid', source: code, picture }, openSvg(picture));
}

function stemOf(fileName: string): string {
  return fileName.replace(/(?<=.)(\.scene|\.drawio)?\.\w+$/, '');
}

async function drawMermaid(source: string): Promise<string> {
  const mermaid = await loadLibrary('mermaid');
  mermaid.initialize({ startOnLoad: false, securityLevel: 'strict', suppressErrorRendering: true });
  const { svg } = await mermaid.render('mermaid-picture', source).catch((error: Error) => {
    const isUnknown = error.name === 'UnknownDiagramError';
    throw new Error(
      isUnknown ? `its format is not known; ${EXPECTED}, or Mermaid source` : `Mermaid: ${error.message}`,
    );
  });
  // Mermaid writes for a page, and a file has to be XML.
  const root = new DOMParser().parseFromString(svg, 'text/html').querySelector('svg') as SVGSVGElement;
  return new XMLSerializer().serializeToString(root);
}

async function openHostFile(fileName: string, source: string): Promise<Diagram> {
  const json = source.startsWith('<') ? undefined : parseJson(source);
  if (json !== undefined && !isObject(json)) throw new Error(`the JSON is a list; ${EXPECTED}`);
  const file: HostFile = { text: source, json };
  const host = recognizeHost(file);
  const { format, stores } = host;
  const routers = host.takesRouter || format === 'react-flow' ? await loadLibrary('routers') : {};
  const read = (preferences?: Preferences): HostDiagram => host.read(file, { ...routers, preferences });
  const first = read();
  if (!first.layout) return { name: stemOf(fileName), scene: plainScene(first.scene), warnings: first.warnings };
  const picture = format === 'svg' ? source : undefined;
  // What was unpacked is saved unpacked.
  const savedName = fileName.replace(/(?<=\.(graphml|svg))z$|\.gz$/i, '');
  return toDiagram({ format, source, picture, stores, fileName: savedName }, first, read);
}

/** `readWith` reads the file again, for a host whose files hold wishes that the preferences override. */
function toDiagram(facts: Facts, first: HostDiagram, readWith = (_?: Preferences): HostDiagram => first): Diagram {
  const { scene, layout = { labels: [] }, warnings } = first;
  const origin: Origin = {
    ...facts,
    layout,
    place(options) {
      const read = options.preferences ? readWith(options.preferences) : first;
      return read.place(read.scene, { previous: read.layout, ...options });
    },
    write(placed) {
      const written = first.write(placed);
      return typeof written === 'string' ? declareUtf8(written) : formatJson(written, facts.source);
    },
  };
  return { name: stemOf(facts.fileName), scene, warnings, origin };
}

import { toDot } from '../adapters/graphviz';
import { findUnstorable } from '../adapters/storage';
import { EdgeLabelError } from '../errors';
import { isObject } from '../fields';
import { renderSvg } from '../render';
import { readLayout } from '../scene/read-layout';
import type { Layout, Preferences } from '../scene/types';
import { type Arguments, checkFiles, type Values } from './arguments';
import { type Diagram, loadDiagram, loadLayout } from './diagram';
import { inFile } from './file-errors';
import { SVG } from './flags';
import { formatJson } from './json';
import {
  choiceFlag,
  givenFlags,
  readInputSettings,
  readModelFlag,
  readPreferenceFlags,
  readRenderFlags,
  stringFlag,
} from './settings';
import { EXIT, type Streams, say, warn, withProgress } from './streams';
import { summarize } from './summary';
import { loadCss, loadFonts, textWarnings } from './text';
import { writeOutput } from './write-output';

const TARGETS = ['layout', 'svg', 'scene', 'dot'] as const;

const OWN_LOOK = "this picture is drawn in edgelabel's own look; for Graphviz's, pass the DOT source or its SVG";

const NO_NODE_LABELS = '--node-labels does nothing here: no node has a label outside it that can be moved';

/** `undefined` is the input's own format. */
type Target = (typeof TARGETS)[number] | undefined;

export async function place({ files, values }: Arguments, streams: Streams): Promise<number> {
  const previousFile = stringFlag(values, 'previous');
  const [fontFiles, cssFile] = [(values.font ?? []) as string[], stringFlag(values, 'css')];
  checkFiles(files, 1, [previousFile, cssFile, ...fontFiles]);
  if (previousFile && values.fresh) throw new EdgeLabelError('--fresh contradicts --previous; give one of them');
  const [file] = files;
  const asked = readTarget(values);
  const effort = choiceFlag(values, 'effort', ['fast', 'balanced', 'thorough']);
  const model = readModelFlag(values);
  const preferences = readPreferenceFlags(values);
  const renderOptions = readRenderFlags(values, preferences);
  const input = readInputSettings(values);

  const diagram = await loadDiagram(file, streams, input, preferences);
  const target = asked === 'svg' && keepsOwnPicture(diagram, values) ? undefined : asked;
  refuseUnwritable(diagram, target, preferences);
  if (diagram.isSource && !asked && /\.(gv|dot|png|pdf)$/i.test(stringFlag(values, 'output') ?? '')) {
    throw new EdgeLabelError('DOT source comes out as SVG, which the name after -o does not suit; end it in .svg');
  }
  if (target === 'svg' && !values.to && /\.drawio\.svg$/i.test(stringFlag(values, 'output') ?? '')) {
    throw new EdgeLabelError('only draw.io can make a .drawio.svg; end the name after -o in .drawio, or in .svg alone');
  }
  if (values.font && diagram.host.format !== 'scene' && target !== 'svg') {
    throw new EdgeLabelError('--font is for scenes, and this file sizes its own labels; leave it out');
  }
  const measurer = await loadFonts(fontFiles, streams);
  const css = await loadCss(cssFile, streams, input.encoding);
  const given = previousFile ? await loadLayout(previousFile, streams, input) : diagram.layout;
  if (previousFile) inFile(previousFile, () => readLayout(given, 'layout'));
  const scene = model && isObject(diagram.scene) ? { ...diagram.scene, model } : diagram.scene;
  const lacksNodeLabels = input.nodeLabels && !scene?.nodeLabels?.length;
  const losesLook = target === 'svg' && diagram.host.format === 'graphviz';
  if (!values.quiet)
    warn(streams, [
      ...(diagram.warnings ?? []),
      ...(losesLook ? [OWN_LOOK] : []),
      ...(lacksNodeLabels ? [NO_NODE_LABELS] : []),
    ]);

  const options = { effort, preferences, measurer, previous: values.fresh ? undefined : given };
  const work = (onProgress?: (share: number) => void): Layout => diagram.place(scene, { ...options, onProgress });
  const layout = inFile(file, () => (values.quiet ? work() : withProgress(streams, work)));
  const text = inFile(file, () => {
    if (target === 'svg')
      return renderSvg(scene, layout, { ...renderOptions, measurer, css, outlines: values.outlines === true });
    if (target === 'dot') return toDot(JSON.parse(diagram.write(layout)));
    return target ? formatJson(target === 'scene' ? scene : layout) : diagram.write(layout);
  });
  await writeOutput(text, stringFlag(values, 'output'), streams);
  if (values.quiet) return EXIT.ok;
  warn(streams, textWarnings(layout));
  say(streams, summarize(scene, given, layout, { preferences, measurer }));
  return EXIT.ok;
}

function readTarget(values: Values): Target {
  const named = /\.svgz?$/i.test(stringFlag(values, 'output') ?? '') ? 'svg' : undefined;
  const target = choiceFlag(values, 'to', TARGETS) ?? named;
  const [svgFlag] = givenFlags(values, SVG);
  if (svgFlag && target !== 'svg') throw new EdgeLabelError(`${svgFlag} is for pictures; add --to svg`);
  return target;
}

/** The SVG of a host's own picture is that picture, which the flags for ours cannot change. */
function keepsOwnPicture({ host }: Diagram, values: Values): boolean {
  const [svgFlag] = givenFlags(values, SVG);
  if (host.isPicture && svgFlag) {
    throw new EdgeLabelError(`${svgFlag} is for edgelabel's own pictures, and this one keeps its look; leave it out`);
  }
  return host.isPicture === true;
}

function refuseUnwritable({ host }: Diagram, target: Target, preferences: Preferences): void {
  const { format, stores, isPicture } = host;
  if (target === 'dot' && format !== 'graphviz') {
    throw new EdgeLabelError(`--to dot needs the JSON of Graphviz, and the input's format is ${format}`);
  }
  const flag = (!target || target === 'dot') && findUnstorable(stores, preferences);
  const remedy = isPicture ? 'add --to layout' : 'add --to svg or --to layout';
  if (flag) throw new EdgeLabelError(`${format} cannot store what --${flag} does; ${remedy}`);
}

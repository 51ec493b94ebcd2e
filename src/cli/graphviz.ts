// Runs Graphviz on DOT source: the program `dot` if there is one, or else its WebAssembly build.
import { spawnSync } from 'node:child_process';
import { refuseSeveralGraphs } from '../adapters/graphviz/dot-source';
import { type Engine, type GraphvizRun, runViz } from '../adapters/saved-svg/open-run';
import { EdgeLabelError } from '../errors';
import { LIMITS } from '../scene/limits';
import { decodeGraphviz } from './decode';
import { asFileError, codeOf } from './file-errors';

const NO_GRAPHVIZ =
  'it is DOT source, and Graphviz is not here to lay it out; put its dot on the PATH, or run npm install @viz-js/viz';

/** `source` is bytes, since Graphviz decodes them by the graph's own `charset`. */
export async function runGraphviz(source: Buffer, engine?: Engine): Promise<GraphvizRun> {
  const text = decodeGraphviz(source);
  refuseSeveralGraphs(text);
  return runDot(source, engine) ?? runViz(await loadViz(), text, engine);
}

/** Returns nothing if there is no `dot`. */
function runDot(input: Buffer, engine?: Engine): GraphvizRun | undefined {
  const args = [...(engine ? [`-K${engine}`] : []), '-Tsvg', '-Tjson'];
  const { error, signal, stdout, stderr } = spawnSync('dot', args, { input, maxBuffer: LIMITS.bytes });
  if (codeOf(error) === 'ENOENT') return undefined;
  if (codeOf(error) === 'ENOBUFS') throw new EdgeLabelError("Graphviz's output is past the limit; split the diagram");
  // Graphviz may stop reading at an error, which it then reports.
  if (error && codeOf(error) !== 'EPIPE') throw asFileError(error, 'run dot');
  const lines = decodeGraphviz(stderr).split(/\r?\n/).filter(Boolean);
  const messages = lines.map((line) => line.replace(/^(Warning|Error): (<stdin>: )?/, ''));
  if (signal) messages.push(`dot was ended by ${signal}`);
  const output = decodeGraphviz(stdout);
  // No line of the JSON starts with a bracket like this.
  const svg = /^<\?xml[\s\S]*?^<\/svg>\r?\n/m.exec(output)?.[0];
  return { svg, json: svg && output.replace(svg, ''), messages };
}

async function loadViz(): Promise<Parameters<typeof runViz>[0]> {
  const library = await import('@viz-js/viz').catch((error) => {
    throw /MODULE_NOT_FOUND$/.test(codeOf(error) ?? '') ? new EdgeLabelError(NO_GRAPHVIZ) : error;
  });
  return library.instance();
}

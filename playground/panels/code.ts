// A program that does what the page does with the present diagram and settings.
import type { PlaceOptions } from 'edgelabel';
import type { Origin } from '../diagram';
import type { Editor } from '../editing/editor';
import { optionsFor, usableOrigin } from '../editing/placement';
import { setUpScene } from '../editing/settings';
import { type Format, formatOf } from '../files/formats';

/** A constant that is too long to show. `summary` stands for it on the page. */
type Data = { name: string; value: unknown; summary: string };

type Program = { imports: string[]; data: Data[]; statements: string[] };

/** With `isWhole` the program runs as it is. Otherwise its data is left out. */
export function codeFor(editor: Editor, isWhole: boolean): string {
  const { diagram, state } = editor;
  const [origin, options] = [usableOrigin(diagram, state), optionsFor(diagram, state)];
  const format = formatOf(origin);
  const { imports, data, statements } =
    origin && format ? hostProgram(origin, format, options) : sceneProgram(editor, options);
  const constants = data.map(({ name, value, summary }) =>
    isWhole
      ? `const ${name} = ${JSON.stringify(value)};`
      : `const ${name} = ${typeof value === 'string' ? "'…'" : '{ … }'}; // ${summary}`,
  );
  return [...imports, '', ...constants, ...statements, ''].join('\n');
}

function sceneProgram({ state }: Editor, { previous, ...options }: PlaceOptions): Program {
  const { model, ...scene } = setUpScene(state.scene, state);
  const pins = state.pins.size > 0 ? `, ${state.pins.size} pinned` : '';
  const summary = `${scene.nodes.length} nodes, ${scene.edges.length} edges${pins}`;
  const fields = [...fieldsOf(options), ...(previous ? ['previous'] : [])];
  return {
    imports: ["import { placeLabels } from 'edgelabel';", "import { renderSvg } from 'edgelabel/svg';"],
    data: [
      { name: 'scene', value: scene, summary },
      ...(previous ? [{ name: 'previous', value: previous, summary: 'the positions in the file' }] : []),
    ],
    statements: [
      ...(model ? [`scene.model = ${literal(model)};`] : []),
      `const layout = placeLabels(scene${lastArgument(fields)});`,
      'const result = renderSvg(scene, layout);',
    ],
  };
}

function hostProgram({ format, source }: Origin, { entry, call, isJson }: Format, options: PlaceOptions): Program {
  const summary = isJson ? 'the parsed JSON' : 'the text of the diagram';
  const data = [{ name: 'source', value: isJson ? JSON.parse(source) : source, summary }];
  const importOf = (...names: string[]): string => `import { ${names.join(', ')} } from 'edgelabel/${entry}';`;
  const fields = fieldsOf(options);
  if (format === 'dot') {
    const statements = [`const result = ${call}(source, await instance()${lastArgument(fields)});`];
    return { imports: ["import { instance } from '@viz-js/viz';", importOf(call)], data, statements };
  }
  if (format === 'mermaid') {
    const statements = [
      `${call}(mermaid${lastArgument(fields)});`,
      "const result = (await mermaid.render('diagram', source)).svg;",
    ];
    return { imports: [importOf(call), "import mermaid from 'mermaid';"], data, statements };
  }
  const needsRouter = entry === 'drawio';
  const all = needsRouter ? ['router: await loadDrawioRouter()', ...fields] : fields;
  const imports = [needsRouter ? importOf('loadDrawioRouter', call) : importOf(call)];
  return { imports, data, statements: [`const result = ${call}(source${lastArgument(all)});`] };
}

function lastArgument(fields: string[]): string {
  return fields.length > 0 ? `, {\n${fields.map((field) => `  ${field},\n`).join('')}}` : '';
}

function fieldsOf(object: object): string[] {
  const keyOf = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name));
  return Object.entries(object).map(([name, value]) => `${keyOf(name)}: ${literal(value)}`);
}

/** As a person would write it: bare keys and single quotes. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'object' && value !== null) return `{ ${fieldsOf(value).join(', ')} }`;
  return typeof value === 'string' && /^[\w-]*$/.test(value) ? `'${value}'` : JSON.stringify(value);
}

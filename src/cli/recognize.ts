// Tells the syntaxes apart by content, and says what to do with a file that is none of them.
import { HOSTS } from '../adapters/hosts';
import { describe, EdgeLabelError } from '../errors';

/** DOT is no host's file: it has no positions until Graphviz has run. */
export const FORMATS = [...HOSTS.map(({ format }) => format), 'dot'];

export const EXPECTED =
  'expected a scene, DOT, the SVG of Graphviz or Mermaid, the JSON of dagre, ELK, Graphviz or React Flow, the GraphML of yEd, a draw.io file or BPMN';

/** The start of a file tells what it is. */
export const HEAD_LENGTH = 65_536;

const MERMAID_KEYWORD =
  /^(graph\s+(TB|TD|BT|LR|RL)\b(?!\s*\{)|(flowchart|stateDiagram|classDiagram|erDiagram|sequenceDiagram|requirementDiagram|block|C4\w+)\b|```+\s*mermaid)/;

export function isDot(text: string): boolean {
  const code = withoutPreamble(text.slice(0, HEAD_LENGTH));
  return /^(strict\s+)?(di)?graph\b[^{[]*\{/i.test(code) && !MERMAID_KEYWORD.test(code);
}

export function recognizeSyntax(text: string): 'json' | 'xml' {
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (!head) throw new EdgeLabelError(`it is empty; ${EXPECTED}`);
  if (head.startsWith('<')) return 'xml';
  const code = withoutPreamble(head);
  if (/^[{[]/.test(code)) return 'json';
  if (MERMAID_KEYWORD.test(code)) {
    throw new EdgeLabelError(
      'it is Mermaid source, which has no positions yet; pass its SVG: mmdc -i FILE -o FILE.svg',
    );
  }
  if (isDot(head)) throw new EdgeLabelError('it is DOT source, which has no positions yet; pass the SVG of it');
  if (head.startsWith('```')) throw new EdgeLabelError('it is a Markdown code block; remove the lines of ```');
  throw new EdgeLabelError(`it starts with ${describe(head.slice(0, 20))}; ${EXPECTED}`);
}

/** Skips the comments of DOT and Mermaid, and Mermaid's front matter. */
function withoutPreamble(head: string): string {
  const preamble = /\s+|\/\*[\s\S]*?\*\/|---[\s\S]*?\n---|%%\{[\s\S]*?\}%%|(\/\/|#|%%).*/y;
  let end = 0;
  while (preamble.test(head)) end = preamble.lastIndex;
  return head.slice(end);
}

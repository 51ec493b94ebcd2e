// Text as bpmn-js sets it. Its lines are often shorter than they could be, so our own wrapping would give other boxes.
import { fail } from '../../errors';
import type { Size } from '../../geometry/types';
import { defaultMeasurer } from '../../measure/default-measurer';
import type { TextMeasurer } from '../../measure/types';
import { LIMITS } from '../../scene/limits';

type Style = { fontFamily: string; fontSize: number };

export const INNER_STYLE: Style = { fontFamily: 'Arial, sans-serif', fontSize: 12 };
export const LABEL_STYLE: Style = { ...INNER_STYLE, fontSize: 11 };
export const LINE_HEIGHT = 1.2;

/** `text` has a newline wherever it is broken. */
type SetText = Size & { text: string };

const SOFT_HYPHEN = '\u00ad';

/** No line has more characters, so that breaking a long text takes linear time. */
const LONGEST_LINE = 400;

export function setText(
  text: string,
  maxWidth: number,
  style: Style,
  measurer: TextMeasurer = defaultMeasurer(),
): SetText {
  if (text.length > LIMITS.textLength) fail('the name of an element', text, `at most ${LIMITS.textLength} characters`);
  // A canvas measures every space, and a measurer would join those in a row.
  const widthOf = (line: string): number =>
    measurer.measure(line.trimEnd().replace(/(?<=^|\s)\s/g, '\u00a0'), style).width;
  const lines = text.split(/\u00ad?\r?\n/).flatMap((paragraph) => breakLines(paragraph, maxWidth, widthOf));
  return {
    text: lines.map((line) => line.trimEnd()).join('\n'),
    width: lines.reduce((most, line) => Math.max(most, widthOf(line)), 0),
    height: lines.length * LINE_HEIGHT * style.fontSize,
  };
}

function breakLines(paragraph: string, maxWidth: number, widthOf: (line: string) => number): string[] {
  const lines: string[] = [];
  for (let rest = paragraph; ; ) {
    let line = rest.slice(0, LONGEST_LINE);
    for (let width = widthOf(line); width > maxWidth && line.length > 1; width = widthOf(line)) {
      line = shortened(line, Math.max((line.length * maxWidth) / width, 1));
    }
    lines.push(line);
    if (line.length === rest.length) return lines;
    rest = rest.slice(line.length).trim();
  }
}

/** The words of `line` that make fewer than `room` characters, or else the start of its first word. */
function shortened(line: string, room: number): string {
  const pieces = line.split(/([\s\u00ad-])/);
  let [count, length] = [0, 0];
  while (pieces[count] && length + pieces[count].length < room) length += pieces[count++].length;
  // A hyphen never starts a line.
  if (pieces[count] === '-' || pieces[count] === SOFT_HYPHEN) count = Math.max(count - 1, 0);
  const words = pieces.slice(0, count).join('');
  return words.replace(/\u00ad$/, '-') || line.slice(0, Math.max(Math.round(room - 1), 1));
}

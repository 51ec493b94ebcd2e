// What a cell's label shows: its text, its font and its size.
import { describe, fail } from '../../errors';
import type { Size } from '../../geometry/types';
import { adaptMeasurer } from '../../measure/adapt-measurer';
import { defaultMeasurer } from '../../measure/default-measurer';
import { layoutRuns } from '../../measure/runs/layout-runs';
import { readRuns } from '../../measure/runs/read-runs';
import type { TextMeasurer, TextRun, TextStyle } from '../../measure/types';
import { LIMITS } from '../../scene/limits';
import { shownText } from '../markup';
import { type Cell, lineOf } from './cells';
import type { Style } from './style';

export const LINE_HEIGHT = 1.2;

/** The size leaves out the empty lines at the start and the end, whose heights are `above` and `below`. */
export type Content = Size & {
  text: string;
  runs?: TextRun[];
  style: TextStyle;
  above: number;
  below: number;
  /** It holds a picture or a table, which takes room that is not counted. */
  isRough: boolean;
};

/** Nothing for a label that shows no text. Text is wrapped only where the style asks for that. */
export function contentOf(
  cell: Cell,
  maxWidth: number | undefined,
  measurer: TextMeasurer = defaultMeasurer(),
): Content | undefined {
  if (cell.style.flag('noLabel') || cell.value === '') return undefined;
  const path = `the label of cell ${describe(cell.id)}`;
  const value = withPlaceholdersFilled(cell, path);
  const isHtml = cell.style.flag('html');
  const html = cell.style.flag('nl2Br', true) ? value.replace(/\n/g, '<br>') : value;
  // Empty lines at the end show only if something follows them.
  const whole = isHtml ? shownText(`${html}<div>.</div>`).text.replace(/\n?\.$/, '') : value;
  const [start, end] = [whole.length - whole.trimStart().length, whole.trimEnd().length];
  if (start >= end) return undefined;
  if (whole.length > LIMITS.textLength) fail(path, whole, `at most ${LIMITS.textLength} characters`);

  const style = fontOf(cell.style);
  const [before, after] = [whole.slice(0, start).split('\n'), whole.slice(end).split('\n')];
  const [first, last] = [start - (before.at(-1) as string).length, end + after[0].length];
  const text = whole.slice(first, last);
  const styled = isHtml ? shownText(html).runs : undefined;
  const runs = styled && sliceRuns(styled, first, last);
  const wrapping =
    cell.style.text('whiteSpace') === 'wrap' && maxWidth ? { maxWidth, wrap: 'whole-word' as const } : {};
  const options = { style, lineHeight: LINE_HEIGHT, runs: runs && readRuns(runs, path, style).runs, ...wrapping };
  const { width, height } = layoutRuns(text, options, adaptMeasurer(measurer));
  const [above, below] = [before, after].map(({ length }) => (length - 1) * LINE_HEIGHT * style.fontSize);
  return {
    text,
    ...(runs && { runs }),
    style,
    width,
    height,
    above,
    below,
    isRough: isHtml && /<(img|table|svg)\b/i.test(html),
  };
}

/** `%name%` stands for the attribute of that name, of the cell or of the nearest one round it. */
function withPlaceholdersFilled(cell: Cell, path: string): string {
  if (cell.data.placeholders !== '1') return cell.value;
  let added = 0;
  return cell.value.replace(/%([^%{}"'=;\s<>]+)%/g, (placeholder, name) => {
    const value = [...lineOf(cell)].find(({ data }) => Object.hasOwn(data, name))?.data[name] ?? placeholder;
    added += value.length;
    return added > LIMITS.textLength ? fail(path, cell.value, `at most ${LIMITS.textLength} characters`) : value;
  });
}

function sliceRuns(runs: TextRun[], from: number, to: number): TextRun[] {
  let offset = 0;
  return runs.flatMap((run) => {
    const text = run.text.slice(Math.max(from - offset, 0), Math.max(to - offset, 0));
    offset += run.text.length;
    return text ? [{ ...run, text }] : [];
  });
}

/** `fontStyle` is a sum of 1 for bold and 2 for italic. */
function fontOf(style: Style): TextStyle & { fontSize: number } {
  const bits = style.number('fontStyle');
  return {
    fontFamily: style.text('fontFamily') || 'Helvetica',
    fontSize: style.number('fontSize', 11, 1, 999),
    ...(bits & 1 && { fontWeight: 'bold' }),
    ...(bits & 2 && { fontStyle: 'italic' }),
  };
}

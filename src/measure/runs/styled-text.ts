// Measures a text of styled runs as Chromium does: a line is as wide as its stretches of one font, added up.
import { readNumber } from '../../fields';
import { styleKey } from '../cache';
import { numericWeight } from '../font-family';
import { DEFAULT_STYLE } from '../text-options';
import type {
  FontResolver,
  LineOptions,
  Look,
  PlacedLine,
  PlacedRun,
  TextExtents,
  TextMeasurer,
  TextStyle,
  WrappedLine,
  WrappedText,
} from '../types';
import { fontSizeOf, lineMetrics, wrapText } from '../wrap';
import type { ReadRun } from './read-runs';
import { visualOrder } from './visual-order';

/** A run in the joined text. `shift` is down from the baseline. Spans with the same `key` are kerned together. */
type Span = {
  end: number;
  style: TextStyle;
  look: Look;
  shift: number;
  key: string;
};

/** What a line shows of a span. */
type Piece = { text: string; span: Span };

/** How far a line reaches from its baseline, in pixels. */
type Reach = { above: number; below: number };

/** As in HTML, the size of the text over that of its scripts. */
const SCRIPT_RATIO = 1.2;

/** A measurer drops the spaces at the ends of a text, but not those next to a word joiner, which takes no room. */
const JOINER = '\u2060';

export class StyledText {
  /** At least one. */
  private readonly spans: Span[];

  /** `runs` make up `text`, and none is empty. */
  constructor(
    readonly text: string,
    runs: ReadRun[],
    style: TextStyle,
    private readonly measurer: TextMeasurer & FontResolver,
  ) {
    let end = 0;
    this.spans = runs.map((run) => {
      end += run.text.length;
      return spanOf(run, end, style, measurer);
    });
  }

  get hasSeveralFonts(): boolean {
    return this.spans.some(({ key }) => key !== this.spans[0].key);
  }

  /** The result's height, and `options.maxHeight`, count lines in the first run's font. */
  wrap(options: LineOptions, widthOfLine?: (index: number) => number): WrappedText {
    const { measurer } = this;
    const byParts = {
      measure: measurer.measure.bind(measurer),
      findBreaks: measurer.findBreaks?.bind(measurer),
      measurePart: (start: number, end: number, suffix: string) => this.measure(this.piecesOf(start, end, suffix)),
    };
    return wrapText(this.text, this.spans[0].style, options, byParts, widthOfLine);
  }

  /** Of one line, or else of a line that would have all the runs. */
  reachOf(options: LineOptions, line?: WrappedLine): Reach {
    const shown = line ? this.piecesIn(line).map(({ span }) => span) : this.spans;
    const reach = { above: -Infinity, below: -Infinity };
    for (const { style, shift } of shown.length > 0 ? shown : [this.spans[this.indexAt(line?.start ?? 0)]]) {
      const [height, baseline] = lineMetrics(style, options, this.measurer);
      reach.above = Math.max(reach.above, baseline - shift);
      reach.below = Math.max(reach.below, height - baseline + shift);
    }
    return reach;
  }

  /** How far the ink of a line reaches either side of its middle. */
  inkOf(line: WrappedLine, direction: PlacedLine['direction']): TextExtents {
    const pieces = this.piecesIn(line);
    const order = orderOf(pieces, direction);
    const reach = (piece: Piece | undefined, side: keyof TextExtents): number => {
      const ink = piece && this.measurer.measureExtents?.(piece.text, piece.span.style);
      return line.width / 2 + (ink ? ink[side] - this.measurer.measure(piece.text, piece.span.style).width / 2 : 0);
    };
    return { left: reach(pieces[order[0]], 'left'), right: reach(pieces[order[order.length - 1]], 'right') };
  }

  /** The line that has been placed, with its runs. */
  withRuns(placed: PlacedLine, line: WrappedLine): PlacedLine {
    const pieces = this.piecesIn(line);
    const runs = pieces.map((piece, i): PlacedRun => {
      const { text, span } = piece;
      // Kerning against the next piece counts as this one's.
      const next = pieces[i + 1]?.span.key === span.key ? [pieces[i + 1]] : [];
      const width = Math.max(0, this.measure([piece, ...next]).width - this.measure(next).width);
      return { text, x: 0, y: placed.y + span.shift, width, ...span.look };
    });
    let { x } = placed;
    for (const i of orderOf(pieces, placed.direction)) {
      runs[i].x = x;
      x += runs[i].width;
    }
    return { ...placed, runs };
  }

  private piecesIn({ text, start, end }: WrappedLine): Piece[] {
    const length = this.piecesOf(start, end, '').reduce((sum, piece) => sum + piece.text.length, 0);
    return this.piecesOf(start, end, text.slice(length));
  }

  /** Spaces collapse across runs, where the first one stays. A hyphen or an ellipsis takes the style before it. */
  private piecesOf(start: number, end: number, suffix: string): Piece[] {
    const pieces: Piece[] = [];
    let dropsSpace = true;
    for (let i = this.indexAt(start), from = start; from < end; from = this.spans[i++].end) {
      const span = this.spans[i];
      let text = this.text
        .slice(from, Math.min(end, span.end))
        .replace(/\xad/g, '')
        .replace(/[ \t]+/g, ' ');
      if (dropsSpace && text[0] === ' ') text = text.slice(1);
      if (!text) continue;
      pieces.push({ text, span });
      dropsSpace = text.endsWith(' ');
    }
    if (pieces.at(-1)?.text === ' ') pieces.pop();
    const { text, span } = pieces.pop() ?? { text: '', span: this.spans[this.indexAt(start)] };
    if (text || suffix) pieces.push({ text: text.replace(/ $/, '') + suffix, span });
    return pieces;
  }

  private measure(pieces: Piece[]): { width: number; estimated: boolean } {
    const size = { width: 0, estimated: false };
    let text = '';
    pieces.forEach(({ text: own, span: { key, style } }, i) => {
      text += own;
      if (pieces[i + 1]?.span.key === key) return;
      const isSpaced = text.startsWith(' ') || text.endsWith(' ');
      const { width, estimated } = this.measurer.measure(isSpaced ? JOINER + text + JOINER : text, style);
      size.width += readNumber(width, 'the measured width', 0);
      if (isSpaced) size.width -= Math.min(width, this.measurer.measure(JOINER + JOINER, style).width);
      if (estimated) size.estimated = true;
      text = '';
    });
    return size;
  }

  /** The span that holds an offset. The text's end belongs to the last one. */
  private indexAt(offset: number): number {
    let [low, high] = [0, this.spans.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.spans[middle].end > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** The indexes of the pieces, from left to right. */
function orderOf(pieces: Piece[], direction: PlacedLine['direction']): number[] {
  const texts = pieces.map(({ text }) => text);
  return visualOrder(texts, direction === 'rtl');
}

function spanOf(run: ReadRun, end: number, inherited: TextStyle, measurer: TextMeasurer & FontResolver): Span {
  const { text: _, script, ...own } = run;
  const style = { ...inherited, ...own };
  if (script) style.fontSize = own.fontSize ?? fontSizeOf(inherited, measurer) / SCRIPT_RATIO;
  const font = { ...DEFAULT_STYLE, ...style, ...measurer.resolveFont?.(style) };
  const { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, color, underline } = font;
  // Chromium's shifts, which go by the size of the text round the script.
  const baseSize = fontSize * SCRIPT_RATIO;
  const shift = script === 'sub' ? baseSize / 5 + 1 : script === 'super' ? -baseSize / 3 - 1 : 0;
  const extras = { ...(letterSpacing && { letterSpacing }), ...(color && { color }), ...(underline && { underline }) };
  const look = { fontFamily, fontSize, fontWeight, fontStyle, ...extras };
  return { end, style, look, shift, key: shift + styleKey({ ...look, fontWeight: numericWeight(fontWeight) }) };
}

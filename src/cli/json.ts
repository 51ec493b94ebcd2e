import { EdgeLabelError } from '../errors';
import { LIMITS } from '../scene/limits';
import { positionIn } from './decode';
import { escapeAsJson } from './streams';

/** Enough for a scene at its limit of points. Far more would exhaust the memory while it is parsed. */
const MOST_VALUES = 40_000_000;

const [QUOTE, BACKSLASH, COMMA, ZERO, NINE] = [...'"\\,09'].map((character) => character.charCodeAt(0));
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [...'[]{}'].map((bracket) => bracket.charCodeAt(0));

/** A whole number of up to this many digits survives parsing. */
const SAFE_DIGITS = 15;

/** What people write into JSON that it does not allow, by its first character outside a string. */
const SLIPS: Record<string, string> = {
  '/': 'a comment; remove it',
  N: 'NaN or None; write a finite number, or null',
  I: 'Infinity; write a finite number',
  "'": 'a single quote; use double quotes',
  ',': 'a comma before a closing bracket; remove it',
};

export function parseJson(text: string): unknown {
  refusePastLimits(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new EdgeLabelError(`the JSON is malformed${explain(text, (error as SyntaxError).message)}`);
  }
}

/** The parser's message has a position only for some faults, and a remedy for none. */
function explain(text: string, message: string): string {
  const [cause, position] = message.split(/(?: in JSON)? at position (?=\d)/);
  const offset = position ? Number.parseInt(position, 10) : text.length;
  if (/after JSON/.test(cause) && text[offset] === '{') {
    return ` at ${placeOf(text, offset)}: a second document starts there, as dot prints one for each graph; pass one`;
  }
  const suspects = /["/NI']|,(?=\s*[\]}])/g;
  for (let match = suspects.exec(text); match && match.index <= offset; match = suspects.exec(text)) {
    if (match[0] !== '"') return ` at ${placeOf(text, match.index)}: it has ${SLIPS[match[0]]}`;
    suspects.lastIndex = endOfString(text, match.index) + 1;
  }
  return `${position ? ` at ${placeOf(text, offset)}` : ''}: ${cause.replace(/\s+/g, ' ')}`;
}

/** The offset of the quote that closes the one at `start`, or else one at or past the end. */
function endOfString(text: string, start: number): number {
  let i = start + 1;
  while (i < text.length && text.charCodeAt(i) !== QUOTE) i += text.charCodeAt(i) === BACKSLASH ? 2 : 1;
  return i;
}

function placeOf(text: string, offset: number): string {
  const { line, column } = positionIn(text, offset);
  return `line ${line}, column ${column}`;
}

/** One pass over the text, before any of it is built. */
function refusePastLimits(text: string): void {
  let depth = 0;
  let values = 0;
  let digits = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= NINE) {
      digits++;
      continue;
    }
    if (digits > SAFE_DIGITS) refuseInexact(text, i - digits, i);
    digits = 0;
    if (code === QUOTE) i = endOfString(text, i);
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      if (++depth > LIMITS.nesting) {
        throw new EdgeLabelError(
          `the JSON is nested deeper than the limit of ${LIMITS.nesting} at ${placeOf(text, i)}`,
        );
      }
      values++;
    } else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) depth--;
    else if (code === COMMA && ++values > MOST_VALUES) {
      throw new EdgeLabelError(`the JSON has more values than the limit of ${MOST_VALUES}; split the diagram`);
    }
  }
}

/** A 64-bit id would be rounded, and come back as another id. */
function refuseInexact(text: string, start: number, end: number): void {
  const digits = text.slice(start, end);
  if (text[start - 1] === '.' || /[.e]/i.test(text[end]) || String(Number(digits)) === digits) return;
  throw new EdgeLabelError(`the number at ${placeOf(text, start)} has too many digits to keep; write it as a string`);
}

/** Indented as `like` is, and safe in a terminal. */
export function formatJson(value: unknown, like = '{\n  "'): string {
  const indent = /^\s*\{\r?\n([ \t]+)/.exec(like)?.[1];
  return `${JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\p{Bidi_Control}]/gu, escapeAsJson)}\n`;
}

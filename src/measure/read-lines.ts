// Lines and fonts as a layout holds them, which may come from a file.
import { numberIn, readChoice, readEach, readObject, readOptions, readString } from '../fields';
import type { Letter } from './letters';
import { runStyleReaders } from './runs/read-runs';
import { DEFAULT_STYLE, STYLE_READERS } from './text-options';
import type { MeasuredFont, PlacedLine, PlacedRun } from './types';

const FARTHEST = 1e9;

const readPosition = /* @__PURE__ */ numberIn(-FARTHEST, FARTHEST);
const readWidth = /* @__PURE__ */ numberIn(0, FARTHEST);

function readPlace(value: unknown, path: string): PlacedLine {
  const { text, x, y, width } = readObject(value, path);
  return {
    text: readString(text, `${path}.text`),
    x: readPosition(x, `${path}.x`),
    y: readPosition(y, `${path}.y`),
    width: readWidth(width, `${path}.width`),
  };
}

function readRun(value: unknown, path: string): PlacedRun {
  return { ...DEFAULT_STYLE, ...readLetter(value, path) };
}

/** Unlike a run, a letter takes what it leaves out from the label's style. */
export function readLetter(value: unknown, path: string): Letter {
  const readers = { text: readString, x: readPosition, y: readPosition, width: readWidth, ...runStyleReaders() };
  return { ...readOptions<Partial<PlacedRun>>(value, path, readers), ...readPlace(value, path) };
}

function readLine(value: unknown, path: string): PlacedLine {
  const line = readPlace(value, path);
  const { direction, runs } = readObject(value, path);
  if (direction != null) line.direction = readChoice(direction, `${path}.direction`, ['rtl'] as const);
  if (runs != null) line.runs = readEach(runs, `${path}.runs`, readRun);
  return line;
}

export function readLines(value: unknown, path: string): PlacedLine[] {
  return readEach(value, path, readLine);
}

export function readMeasuredFont(value: unknown, path: string): MeasuredFont {
  const { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, className } = STYLE_READERS;
  const readers = { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, className };
  return readOptions<MeasuredFont>(value, path, readers);
}

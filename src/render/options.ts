import { describe, EdgeLabelError, fail } from '../errors';
import {
  choiceOf,
  isObject,
  numberIn,
  readBoolean,
  readEach,
  readNumber,
  readObject,
  readOptions,
  readString,
} from '../fields';
import type { Rect } from '../geometry/types';
import { adaptMeasurer } from '../measure/adapt-measurer';
import { defaultMeasurer } from '../measure/default-measurer';
import { readMeasurer } from '../measure/read-measurer';
import { expandSides, type Readers, readSides } from '../measure/text-options';
import type { FontResolver, PlacedLine, TextMeasurer, TextOutlines, TextStyle } from '../measure/types';
import type { NodeModelFactories } from '../models/node/types';
import type { ModelFactories } from '../models/types';
import { LIMITS } from '../scene/limits';
import { readPreferences } from '../scene/read-preferences';
import { readRect } from '../scene/read-values';
import type { Preferences } from '../scene/types';
import { type Colors, isClear, THEMES } from './colors';
import type { Framing } from './viewport';

export type LabelRenderOptions = {
  /** Default `'light'`. */
  theme?: 'light' | 'dark';
  /** Each replaces one colour of the theme. */
  colors?: Partial<Colors>;
  /** A CSS colour behind the drawing and behind labels, or `'none'` for a clear drawing. Default: the theme's. */
  background?: string;
  /** Which labels get a background. Default `'on-edge'`: those that their own edge runs through. */
  labelBackground?: 'on-edge' | 'always' | 'never';
  /** Holds each line to its measured width, so that it stays in its box in a viewer that lacks the font. Default true. */
  textLength?: boolean;
  /** Draws text as paths, so that it looks the same with no font installed. `measurer` must be a `FontTextMeasurer`. Default false. */
  outlines?: boolean;
  /** Sets text that has no `lines` yet. Default: the one that placement uses by default. */
  measurer?: TextMeasurer;
  /** Added to the class of the outermost element that is made. */
  className?: string;
  /** Set on the outermost element that is made. Event handlers are refused. */
  attributes?: Record<string, string | number>;
  /** A style sheet to embed. In a page its rules apply to the whole page. Default: none. */
  css?: string;
  /** Makes a string a bare `<g>` in the scene's coordinates, to go into other SVG. Default false. */
  fragment?: boolean;
  /** Shows just this part, in the scene's coordinates. Default: all that is drawn. */
  crop?: Rect;
  /** Round the drawing, before scaling: one to four lengths, as in CSS. Default 12, and with `crop` 0. */
  margin?: number | number[];
  /** Default 1. */
  scale?: number;
  /** Scales the drawing to this width. With `height` too, the drawing is centred in that size. */
  width?: number;
  /** Scales the drawing to this height. */
  height?: number;
};

export type DebugOptions = {
  /** Marks the positions that placement chooses from: for every label, or for those with these ids. Default true. */
  candidates?: boolean | string[];
  /** Marks each label that overlaps something, and that thing. Default true. */
  collisions?: boolean;
  /** Those that were given to `placeLabels`, as they shape the candidates. */
  preferences?: Preferences;
};

export type RenderOptions = LabelRenderOptions & {
  /** Shows candidates, remaining collisions and hidden labels. Default false. */
  debug?: boolean | DebugOptions;
  /** For a scene that names a user's own model as JSON. */
  models?: ModelFactories;
  nodeModels?: NodeModelFactories;
};

type Outliner = { getOutlines(lines: PlacedLine[], style: TextStyle): TextOutlines };

/** The options, checked and with their defaults. */
export type Settings = Pick<RenderOptions, 'className' | 'attributes' | 'css' | 'models' | 'nodeModels'> &
  Required<Pick<RenderOptions, 'background' | 'labelBackground' | 'textLength'>> & {
    measurer: TextMeasurer & FontResolver;
    colors: Colors;
    /** Present if text is to be drawn as paths. */
    outliner?: Outliner;
    /** Absent for a bare group. */
    framing?: Framing;
    debug?: DebugOptions;
  };

const DEFAULT_MARGIN = 12;
const FRAMING_OPTIONS = ['crop', 'margin', 'scale', 'width', 'height'] as const;
const PLAIN_ATTRIBUTE = /^(?!on|xmlns)(xml:)?[a-z_][\w.-]*$/i;

function readColors(value: unknown, path: string): Partial<Colors> {
  const readers = Object.fromEntries(
    [...Object.keys(THEMES.light.colors), 'labelFill'].map((name) => [name, readString]),
  );
  return readOptions<Colors>(value, path, readers as Readers<Colors>);
}

function readAttributes(value: unknown, path: string): Record<string, string> {
  const given = Object.entries(readObject(value, path)).filter(([, field]) => field != null);
  return Object.fromEntries(
    given.map(([name, field]) => {
      if (PLAIN_ATTRIBUTE.test(name)) return [name, readString(field, `${path}.${name}`)];
      const expected = 'an XML name that is neither an event handler nor a namespace';
      throw new EdgeLabelError(`${path} has the name ${describe(name)}; expected ${expected}`);
    }),
  );
}

function readCandidateChoice(value: unknown, path: string): boolean | string[] {
  if (typeof value === 'boolean') return value;
  if (!Array.isArray(value)) fail(path, value, 'true, false or an array of label ids');
  return readEach(value, path, readString);
}

function readDebug(value: unknown, path: string): boolean | DebugOptions {
  if (typeof value === 'boolean') return value;
  if (!isObject(value)) fail(path, value, 'true, false or an object');
  const readers = { candidates: readCandidateChoice, collisions: readBoolean, preferences: readPreferences };
  return readOptions<DebugOptions>(value, path, readers);
}

function readCrop(value: unknown, path: string): Rect {
  const crop = readRect(readObject(value, path), path);
  for (const side of ['width', 'height'] as const) readNumber(crop[side], `${path}.${side}`, 1);
  return crop;
}

function readOutliner(measurer: unknown): Outliner {
  if (isObject(measurer) && typeof measurer.getOutlines === 'function') return measurer as Outliner;
  return fail('options.measurer', measurer, 'a FontTextMeasurer from edgelabel/font, which options.outlines needs');
}

function labelReaders(): Readers<LabelRenderOptions> {
  return {
    theme: choiceOf(['light', 'dark'] as const),
    colors: readColors,
    background: readString,
    labelBackground: choiceOf(['on-edge', 'always', 'never'] as const),
    textLength: readBoolean,
    outlines: readBoolean,
    measurer: readMeasurer,
    className: readString,
    attributes: readAttributes,
    css: readString,
    fragment: readBoolean,
    crop: readCrop,
    margin: readSides,
    scale: numberIn(1e-9, 1e9),
    width: numberIn(1, LIMITS.coordinate),
    height: numberIn(1, LIMITS.coordinate),
  };
}

/** `canFrame` is false where the drawing goes into a group, which has no view box. */
export function readLabelSettings(value: unknown, canFrame: boolean): Settings {
  return settle(readOptions<LabelRenderOptions>(value, 'options', labelReaders()), canFrame);
}

export function readSceneSettings(value: unknown, canFrame: boolean): Settings {
  const models = <T>(field: unknown, path: string): T => readObject(field, path) as T;
  return settle(
    readOptions<RenderOptions>(value, 'options', { ...labelReaders(), debug: readDebug, models, nodeModels: models }),
    canFrame,
  );
}

function settle(options: RenderOptions, canFrame: boolean): Settings {
  const theme = THEMES[options.theme ?? 'light'];
  const { background = theme.background, labelBackground = 'on-edge', textLength = true, debug } = options;
  return {
    ...options,
    background,
    labelBackground,
    textLength,
    colors: { ...theme.colors, labelFill: isClear(background) ? theme.background : background, ...options.colors },
    measurer: adaptMeasurer(options.measurer ?? defaultMeasurer()),
    outliner: options.outlines ? readOutliner(options.measurer) : undefined,
    framing: framingOf(options, canFrame && !options.fragment),
    debug: debug === true ? {} : debug || undefined,
  };
}

function framingOf(options: RenderOptions, isFramed: boolean): Framing | undefined {
  const { crop, margin = crop ? 0 : DEFAULT_MARGIN, scale, width, height } = options;
  if (scale !== undefined && (width ?? height) !== undefined) {
    throw new EdgeLabelError('options has both a scale and a width or height; give one of them');
  }
  if (isFramed) return { crop, margin: expandSides(margin), scale, width, height };
  const useless = FRAMING_OPTIONS.find((name) => options[name] !== undefined);
  if (useless) throw new EdgeLabelError(`options.${useless} needs an <svg>, and this is a bare group; leave it out`);
  return undefined;
}

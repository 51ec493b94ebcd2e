import { fail } from '../../errors';
import type { Point, Size } from '../../geometry/types';
import type { TextRun, TextStyle } from '../../measure/types';
import { LIMITS } from '../../scene/limits';
import { type Item, readLength, textOf } from '../host-fields';
import { runsOfDrawn, type ShownText, shownText } from '../markup';
import type { SceneBuilder } from '../scene-builder';
import { type Flip, isSet, readPoint } from './attributes';
import { cutBetween, drawnText, type Operation, type PlainLabel, readOperations, sizeAbout } from './drawing';
import { DEFAULT_FONT_SIZE, decodedOnce, findMarkup, LINE_HEIGHT, type Names, plainText, styleOf } from './text';

/** The attributes that hold a label's text, its centre and its drawing operations. */
export type LabelKind = { text: string; centre: string; drawing: string };

export type GraphvizLabel = {
  kind: LabelKind;
  /** In the scene's coordinates. Either this is present, or `undrawn`. */
  centre?: Point;
  undrawn?: PlainLabel;
  content: Size & { text?: string; runs?: TextRun[]; style?: TextStyle };
  operations: Operation[];
};

export type LabelContext = {
  flip: Flip;
  builder: Pick<SceneBuilder<unknown>, 'measure'>;
  hasOperations: boolean;
  isLatin1: boolean;
};

export const LABEL: LabelKind = { text: 'label', centre: 'lp', drawing: '_ldraw_' };
export const NODE_LABEL: LabelKind = { text: 'label', centre: 'pos', drawing: '_ldraw_' };
export const EXTERNAL_LABEL: LabelKind = { text: 'xlabel', centre: 'xlp', drawing: '_ldraw_' };
export const HEAD_LABEL: LabelKind = { text: 'headlabel', centre: 'head_lp', drawing: '_hldraw_' };
export const TAIL_LABEL: LabelKind = { text: 'taillabel', centre: 'tail_lp', drawing: '_tldraw_' };

/** The end of its edge that a label belongs to, if any. */
export function endOf(kind: LabelKind): 'source' | 'target' | undefined {
  return kind === TAIL_LABEL ? 'source' : kind === HEAD_LABEL ? 'target' : undefined;
}

/**
 * `owner`'s labels. `kinds` are one, or two that share their drawing operations. Graphviz leaves some labels out: an
 * `xlabel` for which it finds no room, and the label of a loop that is routed at right angles.
 */
export function readLabels(context: LabelContext, owner: Item, kinds: LabelKind[], names: Names): GraphvizLabel[] {
  const placed = kinds.filter((kind) => isSet(owner, kind.centre));
  const centres = placed.map((kind) => context.flip(readPoint(owner, kind.centre)));
  const all = placed.length > 0 ? readOperations(owner, kinds[0].drawing, context.flip) : [];
  const cut = placed.length > 1 ? cutBetween(all, centres[0], centres[1]) : all.length;
  return kinds.flatMap((kind): GraphvizLabel[] => {
    const i = placed.indexOf(kind);
    const operations = i < 0 ? [] : i === 0 ? all.slice(0, cut) : all.slice(cut);
    const size = i < 0 ? undefined : sizeAbout(operations, centres[i]);
    if (size) {
      const drawn = drawnContent(context, operations, size, owner);
      const source = textOf(owner.fields[kind.text]);
      const styled = drawn.text && findMarkup(source) && runsOfDrawn(source, drawn.text);
      return [{ kind, centre: centres[i], content: { ...drawn, ...styled }, operations }];
    }
    const measured = measureLabel(context, owner, kind, names);
    if (!measured) return [];
    const { face, color, ...content } = measured;
    if (i >= 0 && !context.hasOperations) return [{ kind, centre: centres[i], content, operations }];
    // Text in no colour is a spacer, and is meant not to be drawn.
    if (/^(transparent|invis|none|#[\da-f]{6}00)$/i.test(color)) return [];
    const undrawn = { text: content.text, width: content.width, fontSize: content.style.fontSize, face, color };
    return [{ kind, content, operations: [], undrawn }];
  });
}

/** Graphviz may have measured a narrower font than a viewer paints, so a plain label gets the larger of two widths. */
function drawnContent(
  context: LabelContext,
  operations: Operation[],
  size: Size,
  owner: Item,
): GraphvizLabel['content'] {
  const { text: drawn, style } = drawnText(operations);
  if (drawn === undefined) return size;
  const text = context.isLatin1 ? decodedOnce(drawn) : drawn;
  const isCentred = operations.every(({ span, fields }) => !span || fields.align === 'c');
  // Newer versions double each backslash.
  const painted = isCentred
    ? context.builder.measure(text.replaceAll('\\\\', '\\'), style, `${owner.path}._ldraw_`).width
    : 0;
  return { text, style, ...size, ...(painted > size.width + 1 && { width: painted }) };
}

function measureLabel(
  { builder }: LabelContext,
  { fields, path }: Item,
  kind: LabelKind,
  names: Names,
): (Size & ShownText & { style: ReturnType<typeof styleOf>; face: string; color: string }) | undefined {
  const source = textOf(fields[kind.text]);
  // An escape may stand for a name, so the longest text that it could give is what counts.
  const longestName = Math.max(2, ...Object.values(names).map((name = '') => name.length));
  if (source.length + (source.match(/\\[A-Z]/g)?.length ?? 0) * (longestName - 2) > LIMITS.textLength) {
    fail(`${path}.${kind.text}`, source, `at most ${LIMITS.textLength} characters`);
  }
  const { text, runs }: ShownText = findMarkup(source) ? shownText(source) : { text: plainText(source, names) };
  if (!text.trim()) return undefined;
  const font = (name: string): unknown => (endOf(kind) && fields[`label${name}`]) || fields[name];
  const style = styleOf(font('fontname'), readLength(font('fontsize') || DEFAULT_FONT_SIZE, `${path}.fontsize`));
  const { width, height } = builder.measure(runs ?? text, style, `${path}.${kind.text}`);
  const [face, color] = [textOf(font('fontname')) || 'Times-Roman', textOf(font('fontcolor')) || 'black'];
  const plainHeight = text.split('\n').length * LINE_HEIGHT * style.fontSize;
  if (runs) return { text, runs, style, face, color, width, height: Math.max(height, plainHeight) };
  return { text, style, face, color, width, height: plainHeight };
}

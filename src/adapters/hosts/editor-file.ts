// What the files of draw.io and BPMN have in common: they have pages, and store only where a label is.
import { fail } from '../../errors';
import { type Reader, readOptions } from '../../fields';
import type { Point } from '../../geometry/types';
import { readMeasurer } from '../../measure/read-measurer';
import type { TextMeasurer } from '../../measure/types';
import type { PlaceOptions } from '../../placement';
import type { Layout, PlacedLayout, Scene } from '../../scene/types';
import { placeHostScene, readWarningHandler, refuseUnstorable } from '../place-host';
import { settle } from '../saved-svg/settle';
import type { HostScene } from '../scene-builder';
import { matchBoxes, movedBoxes } from '../write-back';
import { type Centred, type Page, type PageChoice, readPages } from './pages';

export type PageOptions = {
  /** Reads only this page: its number, from 1, or its name. Default: every page. */
  page?: PageChoice;
  /** Sizes the text, which the file does not. Default: the built-in metrics. */
  measurer?: TextMeasurer;
};

export type WarningOptions = {
  /** Is told of each label that cannot be read, and so stays where it is. Default: `console.warn`. */
  onWarning?: (message: string) => void;
};

/** A label, and how far it moves, in pixels. */
export type Move<Slot> = { slot: Slot; by: Point };

/** A file that has been parsed. `write` gives its text with these labels moved. */
export type EditorFile<Slot> = { pages: Page<Slot>[]; write(moves: Move<Slot>[]): string };

export type EditorDiagram = HostScene & {
  place(scene: Scene, options: PlaceOptions): PlacedLayout;
  write(layout: Layout): string;
};

function readPageChoice(value: unknown, path: string): PageChoice {
  return typeof value === 'string' || typeof value === 'number' ? value : fail(path, value, "a page's number or name");
}

/** `readers` are those of the format's own options. */
export function readPageOptions<T>(
  options: unknown,
  readers: { [K in keyof T]-?: Reader<T[K]> },
): PageOptions & Partial<T> {
  const all = { page: readPageChoice, measurer: readMeasurer, ...readers };
  return readOptions<PageOptions>(options, 'options', all) as PageOptions & Partial<T>;
}

/** `host` names the format in messages. */
export function openEditorFile<Slot extends Centred>(
  text: string,
  parse: (text: string) => EditorFile<Slot>,
  host: string,
  page?: PageChoice,
): EditorDiagram {
  const file = parse(text);
  const { slots, ...reading } = readPages(file.pages, page);
  const write = (layout: Layout): string => {
    const moves = movedBoxes(matchBoxes(slots, layout, host)).map(([slot, { cx, cy }]) => ({
      slot,
      by: { x: cx - slot.centre.x, y: cy - slot.centre.y },
    }));
    return moves.length > 0 ? file.write(moves) : text;
  };
  const place: EditorDiagram['place'] = (scene, options) => {
    const first = placeHostScene(scene, options);
    // The command also places for its own pictures, which can show more than the file can store.
    const boxes = [...first.labels, ...(first.nodeLabels ?? [])];
    if (boxes.some(({ angle, hidden, leader }) => angle !== 0 || hidden || leader)) return first;
    return settle(first, scene, options, (layout) => readPages(parse(write(layout)).pages, page));
  };
  return { ...reading, place, write };
}

/** The text in which the labels that need it have moved. */
export function placeInFile(
  diagram: EditorDiagram,
  { onWarning, ...options }: PlaceOptions & WarningOptions,
  host: string,
): string {
  const warn = readWarningHandler(onWarning);
  refuseUnstorable(options, host);
  for (const warning of diagram.warnings ?? []) warn(warning);
  return diagram.write(diagram.place(diagram.scene, { ...options, previous: options.previous ?? diagram.layout }));
}

import type { TextMeasurer } from '../../measure/types';
import { type EditorDiagram, type EditorFile, type Move, openEditorFile, type PageOptions } from '../hosts/editor-file';
import type { HostReading } from '../scene-builder';
import { rootName } from '../xml/document';
import { applyEdits } from '../xml/edits';
import { type Cell, readCells } from './cells';
import { Drawing } from './drawing';
import { drawnLabels, drawnRoutes } from './picture/match';
import { Picture } from './picture/picture';
import { type Registration, register } from './picture/register';
import type { Router } from './routes/compute';
import { readSheets, type Sheet } from './sheets';
import { type LabelSlot, toScene } from './to-scene';
import { moveInModel } from './write-model';

type Settings = PageOptions & { router?: Router };

type Slot = LabelSlot & { sheet: Sheet };

/** Whether this is an SVG with a draw.io file in the `content` of its root. */
export function isDrawioPicture(text: string): boolean {
  return rootName(text) === 'svg' && /\scontent\s*=\s*["'](&lt;|&#60;|%3C)(mxfile|mxGraphModel|\?xml)/.test(text);
}

export function isDrawioModel(text: string): boolean {
  return /^(mxfile|mxGraphModel)$/.test(rootName(text) ?? '');
}

export function openDrawio(text: string, { page, ...settings }: Settings): EditorDiagram {
  return openEditorFile(text, (xml) => parseDrawio(xml, settings), 'draw.io', page);
}

function parseDrawio(text: string, { router, measurer }: Settings): EditorFile<Slot> {
  const picture = typeof text === 'string' && rootName(text) === 'svg' ? new Picture(text, measurer) : undefined;
  const { sheets, scale } = readSheets(picture?.content ?? text);
  const pictured = picture && findPictured(sheets, picture, scale, measurer);

  const read = (sheet: Sheet): HostReading<LabelSlot> => {
    if (picture && pictured?.sheet === sheet) {
      const drawing = new Drawing(pictured.cells, router, drawnRoutes(picture.marks, pictured.fit));
      return toScene(drawing, measurer, drawnLabels(picture.marks, pictured.fit));
    }
    const drawing = new Drawing(readCells(sheet.model), router);
    // If it is not known which page the picture shows, no label is found in it, and so none moves.
    return picture && !pictured ? toScene(drawing, measurer, () => undefined) : toScene(drawing, measurer);
  };
  const pages = sheets.map((sheet) => ({
    name: sheet.name,
    read(): HostReading<Slot> {
      const { slots, ...reading } = read(sheet);
      return { ...reading, slots: new Map([...slots].map(([id, slot]) => [id, { ...slot, sheet }])) };
    },
  }));

  const write = (moves: Move<Slot>[]): string => {
    const bySheet = new Map<Sheet | undefined, Move<Slot>[]>(sheets.map((sheet) => [sheet, []]));
    for (const move of moves) bySheet.get(move.slot.sheet)?.push(move);
    const edits = sheets.flatMap((sheet) => {
      const own = bySheet.get(sheet)?.flatMap(({ slot, by }) => moveInModel(sheet.text, slot, by)) ?? [];
      return own.length > 0 ? sheet.toFileEdits(own) : [];
    });
    return picture ? picture.edited(edits, bySheet.get(pictured?.sheet) ?? [], pictured?.fit) : applyEdits(text, edits);
  };
  return { pages, write };
}

type Pictured = { sheet: Sheet; cells: Cell[]; fit: Registration };

/** The file does not say which page the picture shows, so it is the one that fits best. */
function findPictured(sheets: Sheet[], { marks }: Picture, scale = 1, measurer?: TextMeasurer): Pictured | undefined {
  const scales = [...new Set([1, scale, marks.scale])].filter((factor) => factor > 0);
  const fitting = sheets.flatMap((sheet) => {
    const cells = readCells(sheet.model);
    const fit = register(new Drawing(cells), marks, scales, measurer);
    return fit ? [{ sheet, cells, fit }] : [];
  });
  return fitting.sort((a, b) => b.fit.score - a.fit.score)[0];
}

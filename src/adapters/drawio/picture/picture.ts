// A `.drawio.svg`: a picture of one page, with the whole file in an attribute of its root.
import { EdgeLabelError } from '../../../errors';
import type { Point } from '../../../geometry/types';
import type { TextMeasurer } from '../../../measure/types';
import type { Move } from '../../hosts/editor-file';
import { growFrame } from '../../svg/frame';
import { invert, transformPoint } from '../../svg/matrix';
import { SavedSvg } from '../../svg/saved-svg';
import { Space } from '../../svg/space';
import type { Change, SvgElement } from '../../svg/surface';
import { rounded } from '../../write-back';
import { editInAttribute } from '../../xml/attribute-edits';
import { applyEdits, type Edit, editAttributes } from '../../xml/edits';
import type { LabelSlot } from '../to-scene';
import { type Marks, readMarks } from './marks';
import type { Registration } from './register';

/** Left round a label that has passed the frame, in pixels. */
const FRAME_PADDING = 1;

export class Picture {
  /** The text of the file inside. */
  readonly content: string;
  readonly marks: Marks;
  private readonly file: SavedSvg;
  private readonly isUriEncoded: boolean;

  constructor(
    private readonly text: string,
    measurer?: TextMeasurer,
  ) {
    this.file = new SavedSvg(text, measurer);
    const content = this.file.svg.getAttribute('content') ?? '';
    this.isUriEncoded = content.startsWith('%3C');
    this.content = this.isUriEncoded ? decoded(content) : content;
    if (!this.content.trimStart().startsWith('<')) {
      throw new EdgeLabelError('the SVG holds no draw.io diagram; export it with "Include a copy of my diagram"');
    }
    this.marks = readMarks(this.file);
  }

  /** The text with these edits of the file inside, and with the labels of the pictured page moved. */
  edited(edits: Edit[], moves: Move<LabelSlot>[], fit: Registration | undefined): string {
    const { text, file } = this;
    const ofContent = this.isUriEncoded
      ? editAttributes(text, file.svg.xml, { content: encodeURIComponent(applyEdits(this.content, edits)) })
      : editInAttribute(text, file.svg.xml, 'content', edits);
    return file.edited(fit ? this.changesFor(moves, fit) : [], [], [], ofContent);
  }

  private changesFor(moves: Move<LabelSlot>[], { scale, shift }: Registration): Change[] {
    const space = new Space(this.file, this.file.svg);
    const changes = moves.flatMap(({ slot, by }) =>
      slot.drawn.map((element) => shifted(space, element, { x: scale * by.x, y: scale * by.y })),
    );
    const boxes = moves.map(({ slot: { box }, by }) => {
      // In whole pixels, so that the size of the picture stays whole.
      const [cx, cy] = [scale * (box.cx + by.x) + shift.x, scale * (box.cy + by.y) + shift.y].map(Math.round);
      const [width, height] = [box.width, box.height].map((side) => 2 * Math.round((scale * side) / 2) + 1);
      return { id: '', cx, cy, width, height, angle: 0 };
    });
    const frame = growFrame(space, boxes, FRAME_PADDING);
    if (!frame) return changes;
    // A background is as large as the frame, and starts half a pixel inside it.
    const corner = { x: String(Math.ceil(frame.view.x)), y: String(Math.ceil(frame.view.y)) };
    const backgrounds = this.file.svg.children.filter((child) => child.matches('rect[width="100%"]'));
    return [...changes, frame, ...backgrounds.map((element) => ({ element, attributes: corner }))];
  }
}

function decoded(content: string): string {
  try {
    return decodeURIComponent(content);
  } catch {
    throw new EdgeLabelError('the diagram in the content of the SVG is damaged; export it again');
  }
}

/** Adds the step to the translation at the start of the element's transform, and keeps the rest of that. */
function shifted(space: Space, element: SvgElement, step: Point): Change {
  const [a, b, c, d] = invert(space.matrixOf(element.parentElement ?? element));
  const { x, y } = transformPoint([a, b, c, d, 0, 0], step);
  const old = element.getAttribute('transform') ?? '';
  const [start = '', oldX = 0, oldY = 0] = /^translate\((-?\d+(?:\.\d+)?)[\s,]+(-?\d+(?:\.\d+)?)\)/.exec(old) ?? [];
  const transform = `translate(${rounded(Number(oldX) + x)} ${rounded(Number(oldY) + y)})${old.slice(start.length)}`;
  return { element, attributes: { transform } };
}

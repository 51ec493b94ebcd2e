// Graphviz draws a node or an edge as a flat list of shapes and lines of text, with nothing to say which label is which.
import { rectContains } from '../../../geometry/cut';
import { extentOfRect, extentsMeet, growRect } from '../../../geometry/extent';
import { outlineOf } from '../../../geometry/outline';
import type { Point, Rect } from '../../../geometry/types';
import { boundsOf, centreOf, distanceBetween } from '../../figures';
import type { SavedSvg } from '../../svg/saved-svg';
import { SHAPES } from '../../svg/shapes';
import type { Space } from '../../svg/space';
import type { SvgElement } from '../../svg/surface';

export type Picture = { file: SavedSvg; space: Space };

/** One element, in the scene's coordinates. For text and images, `points` are the corners of the box. */
export type Mark = { element: SvgElement; box: Rect; points: Point[]; isText: boolean };

/** The marks of one label, and the line that `decorate` draws from it to its edge. */
export type Block = { marks: Mark[]; box: Rect; leader?: Mark };

/** `group` is that of a node, an edge, a cluster or the graph. */
export function marksOf({ space }: Picture, group: SvgElement): Mark[] {
  const marks = (element: SvgElement): Mark[] => {
    // The groups of links have no class.
    if (element.matches('a, g:not([class])')) return [...element.children].flatMap(marks);
    const isText = element.localName === 'text';
    const box = isText || element.localName === 'image' ? space.boxOf([element]) : undefined;
    if (box) return [{ element, box, points: outlineOf(box, 'rect'), isText }];
    const points = element.matches(SHAPES) ? space.pointsOf(element) : [];
    return points.length > 0 ? [{ element, box: boundsOf(points), points, isText }] : [];
  };
  return [...group.children].flatMap(marks);
}

export function boxAround(marks: Mark[]): Rect {
  return boundsOf(marks.flatMap(({ box }) => outlineOf(box, 'rect')));
}

export function textOfBlock({ marks }: Block): string {
  const texts = marks.filter(({ isText }) => isText);
  const isNewLine = (i: number): boolean => i > 0 && centreOf(texts[i].box).y > extentOfRect(texts[i - 1].box).maxY;
  return texts.map(({ element }, i) => `${isNewLine(i) ? '\n' : ''}${element.textContent}`).join('');
}

/** A leader underlines its label, and then turns towards the edge. */
function isLeader({ element, points }: Mark): boolean {
  return element.localName === 'polyline' && points.length === 3 && Math.abs(points[0].y - points[1].y) < 0.01;
}

/** The cells and frames of an HTML-like table lie round text that is anchored at its start. */
export function holdsText(shape: Mark, marks: Mark[]): boolean {
  const room = growRect(shape.box, 1);
  const isCorner = (point: Point): boolean =>
    outlineOf(shape.box, 'rect').some((corner) => distanceBetween(corner, point) < 0.1);
  const isFrame = shape.element.localName === 'polygon' ? shape.points.every(isCorner) : isClosedPath(shape);
  return isFrame && marks.some((mark) => mark.isText && !isCentred(mark) && rectContains(room, centreOf(mark.box)));
}

function isClosedPath({ element, points }: Mark): boolean {
  return (
    element.localName === 'path' && points.length > 4 && distanceBetween(points[0], points[points.length - 1]) < 0.1
  );
}

function isCentred({ element }: Mark): boolean {
  return element.getAttribute('text-anchor') === 'middle';
}

/** The most that lies between two cells of a table, or two spans of a line, in line heights. */
const WIDEST_GAP = 1.5;

/** Whether `mark` goes on with the label that `block` has so far. */
function continues({ marks, box, leader }: Block, mark: Mark): boolean {
  if (leader) return false;
  const last = marks[marks.length - 1];
  const isNear = (margin: number): boolean => extentsMeet(extentOfRect(box), extentOfRect(mark.box), margin);
  const isPlain = (other: Mark): boolean => other.isText && isCentred(other);
  if (!mark.isText || !last.isText) return !isPlain(mark) && !marks.some(isPlain) && isNear(Math.min(box.height, 20));
  // In line heights.
  const drop = (mark.box.y - last.box.y) / last.box.height;
  const hasSameFont = ['font-size', 'font-family', 'fill'].every(
    (name) => mark.element.getAttribute(name) === last.element.getAttribute(name),
  );
  if (!isPlain(mark) && !isPlain(last)) return isNear(WIDEST_GAP * last.box.height);
  // The lines of plain text follow each other downwards, perhaps past blank ones. Centred ones have one middle.
  if (!hasSameFont || drop < 0.75) return false;
  if (isPlain(mark) && isPlain(last)) {
    return drop < 3.5 && Math.abs(centreOf(mark.box).x - centreOf(last.box).x) < 0.011;
  }
  return drop < 1.35 && isNear(last.box.height / 2);
}

/** Cuts the marks of some labels into one block for each, by how they lie. */
export function blocksOf(marks: Mark[]): Block[] {
  const blocks: Block[] = [];
  for (const mark of marks) {
    const block = blocks.at(-1);
    if (block && !block.leader && isLeader(mark)) block.leader = mark;
    else if (block && continues(block, mark)) {
      block.marks.push(mark);
      block.box = boxAround([{ ...mark, box: block.box }, mark]);
    } else blocks.push({ marks: [mark], box: mark.box });
  }
  return blocks;
}

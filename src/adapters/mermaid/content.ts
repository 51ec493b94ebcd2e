// The text of a label, a node or a title, whether it is HTML or SVG.
import type { Rect } from '../../geometry/types';
import type { Space } from '../svg/space';
import type { SvgElement } from '../svg/surface';

/** The text of some elements, with its lines apart. */
export function textIn({ surface }: Space, elements: SvgElement[]): string {
  const lines = elements.flatMap((element) => {
    const parts = [...element.querySelectorAll('foreignObject > *, .text-outer-tspan')];
    return parts.length > 0 ? parts : [element];
  });
  return lines
    .map((line) => surface.textOf(line).trim())
    .filter(Boolean)
    .join('\n');
}

export function labelBoxOf(space: Space, elements: SvgElement[]): Rect | undefined {
  return space.boxOf(elements.map((element) => element.querySelector('foreignObject') ?? element));
}

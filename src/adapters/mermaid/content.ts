// The text of a label, a node or a title, whether it is HTML or SVG.
import type { Rect } from '../../geometry/types';
import { runsOfDrawn, type ShownText } from '../markup';
import type { Space } from '../svg/space';
import type { SvgElement } from '../svg/surface';

function linesIn(elements: SvgElement[]): SvgElement[] {
  return elements.flatMap((element) => {
    const parts = [...element.querySelectorAll('foreignObject > *, .text-outer-tspan')];
    return parts.length > 0 ? parts : [element];
  });
}

/** The text of some elements, with its lines apart. */
export function textIn({ surface }: Space, elements: SvgElement[]): string {
  return linesIn(elements)
    .map((line) => surface.textOf(line).trim())
    .filter(Boolean)
    .join('\n');
}

/** The runs of their `text`, if Markdown or HTML has styled it. */
export function runsIn({ surface }: Space, elements: SvgElement[], text: string): Pick<ShownText, 'runs'> {
  const html = linesIn(elements)
    .map((line) => surface.markupIn(line))
    .join('<br>');
  return runsOfDrawn(html, text);
}

export function labelBoxOf(space: Space, elements: SvgElement[]): Rect | undefined {
  return space.boxOf(elements.map((element) => element.querySelector('foreignObject') ?? element));
}

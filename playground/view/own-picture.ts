import { svg } from '../dom';

/**
 * The SVG that Graphviz or Mermaid drew, in the scene's coordinates. It is shown as an image, so no script in it runs and
 * nothing that it links to is loaded. Nothing if a browser cannot show it.
 */
export function ownPicture(text: string): SVGElement | undefined {
  const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  if (!(root instanceof SVGSVGElement) || root.querySelector('parsererror')) return undefined;
  const { x, y, width, height } = root.viewBox.baseVal;
  if (!(width > 0 && height > 0)) return undefined;
  // The scene's coordinates are those inside Graphviz's outermost group. Mermaid's has no transform.
  const toViewBox = root.querySelector<SVGGElement>('g.graph')?.transform.baseVal.consolidate()?.matrix;
  const { a, b, c, d, e, f } = toViewBox?.inverse() ?? new DOMMatrix();
  const transform = `matrix(${a} ${b} ${c} ${d} ${e} ${f})`;
  return svg('image', { href: `data:image/svg+xml,${encodeURIComponent(text)}`, x, y, width, height, transform });
}

// How the page paints an SVG path.
import type { ArrowheadSize, SceneEdge } from '../../scene/types';
import { arrowsOf } from '../branches';
import { lengthOf } from '../react-flow/css';

/** How an edge is painted, which a drag does not change. */
export type EdgeLooks = Pick<SceneEdge, 'arrows' | 'arrowheads' | 'strokeWidth'>;

export function looksOf(path: Element): EdgeLooks {
  const style = getComputedStyle(path);
  const strokeWidth = lengthOf(style.strokeWidth) ?? 1;
  const [source, target] = [style.markerStart, style.markerEnd].map((url) => arrowheadAt(url, path, strokeWidth));
  return {
    strokeWidth,
    arrows: arrowsOf({ startArrow: !!source, endArrow: !!target }),
    arrowheads: { source, target },
  };
}

/** The size of what the marker at `url` draws, with its outline. */
function arrowheadAt(url: string, path: Element, strokeWidth: number): ArrowheadSize | undefined {
  const id = /#(.*)"\)$/.exec(url)?.[1];
  const marker = id ? (path.getRootNode() as Document).getElementById(id) : null;
  const shape = marker?.firstElementChild as SVGGraphicsElement | null | undefined;
  if (marker?.localName !== 'marker' || !shape?.getBBox) return undefined;
  const { viewBox, markerWidth, markerHeight } = marker as Element as SVGMarkerElement;
  const view = viewBox.baseVal;
  const fit =
    view?.width > 0 && view.height > 0
      ? Math.min(markerWidth.baseVal.value / view.width, markerHeight.baseVal.value / view.height)
      : 1;
  const scale = fit * (marker.getAttribute('markerUnits') === 'userSpaceOnUse' ? 1 : strokeWidth);
  const { width, height } = shape.getBBox();
  const outline = lengthOf(getComputedStyle(shape).strokeWidth) ?? 0;
  return { length: (width + outline / 2) * scale, width: (height + outline) * scale };
}

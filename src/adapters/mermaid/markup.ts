// Where each of Mermaid's layouts keeps its edges and their labels.

import { addTo } from '../grouping';
import { childrenMatching, type SvgElement } from '../svg/surface';
import { idOfPath } from './read-routes';

/** What draws one label. `path` is that of its edge: for an end label, that of the middle label before it, if any. */
type LabelMarkup = { elements: SvgElement[]; path?: SvgElement };

/** The edges of one level of a diagram. */
export type EdgeLayer = {
  /** The element whose coordinates they are in. */
  top: SvgElement;
  paths: SvgElement[];
  middles: LabelMarkup[];
  ends: LabelMarkup[];
  /** The middle labels are bare text beside their edges. Otherwise they are on them, with a background. */
  isBare?: boolean;
};

/** What shows that a diagram has edge labels, in markup that is known and in markup that is not. */
export const ANY_LABEL = 'g.edgeLabel, g.edgeTerminals, g.edge-label, .architecture-edges text';

export function findLayers(svg: SvgElement): EdgeLayer[] {
  if (svg.matches('[aria-roledescription=c4]')) return childrenMatching(svg, 'g').flatMap((g) => c4Layer(svg, g));
  return [
    ...[...svg.querySelectorAll('g.edgePaths, g.edges.edgePath')].map(graphLayer),
    ...childrenMatching(svg, 'g.block').map(blockLayer),
  ];
}

/** dagre, ELK and the grid. The labels are in a group beside that of the edges; on a grid, among the nodes. */
function graphLayer(edgeGroup: SvgElement): EdgeLayer {
  const top = edgeGroup.parentElement ?? edgeGroup;
  const inGroup = (name: string, selector: string): SvgElement[] =>
    childrenMatching(top, name).flatMap((group) => childrenMatching(group, selector));
  const paths = [...edgeGroup.querySelectorAll('path')];
  const middles = matchById(inGroup('.edgeLabels', '.edgeLabel'), paths);
  const pathOf = new Map(middles.map(({ elements, path }) => [elements[0], path]));
  const ends: LabelMarkup[] = [];
  let path: SvgElement | undefined;
  for (const group of inGroup('.edgeLabels', 'g')) {
    // Only with dagre is the order of the groups left to timing.
    if (pathOf.has(group) && edgeGroup.matches('.edges')) path = pathOf.get(group);
    if (group.matches('.edgeTerminals')) ends.push({ elements: [group], path });
  }
  const byLength = [...paths].sort((a, b) => idOfPath(b).length - idOfPath(a).length);
  const amongNodes = inGroup('.nodes', '.edgeLabel').map((label) => ({
    elements: [label],
    path: byLength.find((edge) => label.id.endsWith(`-${idOfPath(edge)}`)),
  }));
  return { top, paths, middles: [...middles, ...amongNodes], ends };
}

/** By `data-id`, or where Mermaid is too old to write one, by order. */
function matchById(labels: SvgElement[], paths: SvgElement[]): LabelMarkup[] {
  const pathsById = new Map<string, SvgElement[]>();
  for (const path of paths) addTo(pathsById, idOfPath(path), path);
  return labels.map((label, i) => {
    const id = childrenMatching(label, '[data-id]')[0]?.getAttribute('data-id');
    const byOrder = labels.length === paths.length ? paths[i] : undefined;
    return { elements: [label], path: id == null ? byOrder : pathsById.get(id)?.shift() };
  });
}

/** The labels that follow each of `paths` among the children of `group`. */
function matchFollowing(group: SvgElement, paths: SvgElement[], selector: string): LabelMarkup[] {
  const isPath = new Set(paths);
  const labels: LabelMarkup[] = [];
  for (const child of group.children) {
    if (isPath.has(child)) labels.push({ elements: [], path: child });
    else if (child.matches(selector)) labels.at(-1)?.elements.push(child);
  }
  return labels.filter(({ elements }) => elements.length > 0);
}

function blockLayer(block: SvgElement): EdgeLayer {
  const paths = childrenMatching(block, 'path');
  return { top: block, paths, middles: matchFollowing(block, paths, '.edgeLabel'), ends: [] };
}

/** The relations are in a group with no class. Each is followed by a `text` for each line of its label. */
function c4Layer(svg: SvgElement, group: SvgElement): EdgeLayer[] {
  const paths = childrenMatching(group, 'line, path');
  if (paths.length === 0 || group.matches('[class]')) return [];
  return [{ top: svg, paths, middles: matchFollowing(group, paths, 'text'), ends: [], isBare: true }];
}

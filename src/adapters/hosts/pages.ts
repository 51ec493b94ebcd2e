// The pages of a file as one scene, so that whatever takes a scene takes the whole file.
import { describe, fail } from '../../errors';
import { emptyExtent, extend, extentOfPoints, extentOfRect } from '../../geometry/extent';
import type { Extent, Point } from '../../geometry/types';
import type { LabelBox, Scene } from '../../scene/types';
import type { HostReading } from '../scene-builder';

/** A page's number, from 1, or its name. */
export type PageChoice = number | string;

export type Page<Slot> = { name: string; read(): HostReading<Slot> };

/** `centre` is that of the label's box in the file. */
export type Centred = { centre: Point };

/** Between two pages, in pixels: so wide that no label of one meets anything of the other. */
const PAGE_GAP = 400;

const MOST_NAMES_SHOWN = 8;

/** The chosen page as it is, or else all of them, each below the one before and with its number before its ids. */
export function readPages<Slot extends Centred>(pages: Page<Slot>[], choice?: PageChoice): HostReading<Slot> {
  if (choice !== undefined) return findPage(pages, choice).read();
  if (pages.length === 1) return pages[0].read();
  let corner: Point | undefined;
  const parts = pages.map((page, i) => {
    const reading = page.read();
    const { minX, minY, maxY } = extentOfScene(reading.scene);
    if (!Number.isFinite(minX)) return relocated(reading, i + 1, { x: 0, y: 0 });
    const shift = corner ? { x: Math.round(corner.x - minX), y: Math.round(corner.y - minY) } : { x: 0, y: 0 };
    corner = { x: corner?.x ?? minX, y: maxY + shift.y + PAGE_GAP };
    return relocated(reading, i + 1, shift);
  });
  return joined(parts);
}

/** A name goes before a number that is written as a string. */
function findPage<Slot>(pages: Page<Slot>[], choice: PageChoice): Page<Slot> {
  const found = pages.find(({ name }) => name === choice) ?? pages[Number(choice) - 1];
  if (found) return found;
  const names = pages.flatMap(({ name }) => (name ? describe(name) : [])).slice(0, MOST_NAMES_SHOWN);
  const orName = names.length > 0 ? `, or a page's name, such as ${names.join(', ')}` : '';
  return fail('the page', choice, `${pages.length > 1 ? `a number from 1 to ${pages.length}` : '1'}${orName}`);
}

/** It leaves out the labels, so that moving one moves no page. */
function extentOfScene({ nodes, edges, obstacles = [] }: Scene): Extent {
  const extent = emptyExtent();
  for (const { points = [] } of edges) extend(extent, extentOfPoints(points));
  for (const item of [...nodes, ...obstacles]) {
    extend(extent, 'points' in item ? extentOfPoints(item.points) : extentOfRect(item));
  }
  return extent;
}

function relocated<Slot extends Centred>(reading: HostReading<Slot>, page: number, by: Point): HostReading<Slot> {
  const { scene, layout, slots, warnings } = reading;
  const onPage = (id: string): string => `${page}:${id}`;
  const named = <T extends { id: string }>(item: T): T => ({ ...item, id: onPage(item.id) });
  const moved = <T extends Point>(point: T): T => ({ ...point, x: point.x + by.x, y: point.y + by.y });
  const movedBox = (box: LabelBox): LabelBox => ({ ...named(box), cx: box.cx + by.x, cy: box.cy + by.y });
  return {
    scene: {
      preferences: scene.preferences,
      nodes: scene.nodes.map(({ titleBox, outline, ...node }) => ({
        ...named(moved(node)),
        ...(titleBox && { titleBox: moved(titleBox) }),
        ...(outline && { outline: { ...outline, ...(outline.points && { points: outline.points.map(moved) }) } }),
      })),
      edges: scene.edges.map(({ source, target, points = [], labels, ...edge }) => ({
        ...named(edge),
        ...(source !== undefined && { source: onPage(source) }),
        ...(target !== undefined && { target: onPage(target) }),
        points: points.map(moved),
        ...(labels && { labels: labels.map(named) }),
      })),
      nodeLabels: scene.nodeLabels?.map((label) => ({ ...named(label), node: onPage(label.node) })),
      obstacles: scene.obstacles?.map((item) =>
        named('points' in item ? { ...item, points: item.points.map(moved) } : moved(item)),
      ),
    },
    layout: { labels: layout.labels.map(movedBox), nodeLabels: layout.nodeLabels?.map(movedBox) },
    slots: new Map([...slots].map(([id, slot]) => [onPage(id), { ...slot, centre: moved(slot.centre) }])),
    warnings: warnings?.map((warning) => `page ${page}: ${warning}`),
  };
}

function joined<Slot>(parts: HostReading<Slot>[]): HostReading<Slot> {
  const all = <T>(pick: (part: HostReading<Slot>) => T[] | undefined): T[] => parts.flatMap((part) => pick(part) ?? []);
  const nodeLabels = all(({ scene }) => scene.nodeLabels);
  const obstacles = all(({ scene }) => scene.obstacles);
  const warnings = all((part) => part.warnings);
  const preferences = parts.find(({ scene }) => scene.preferences)?.scene.preferences;
  return {
    scene: {
      nodes: all(({ scene }) => scene.nodes),
      edges: all(({ scene }) => scene.edges),
      ...(nodeLabels.length > 0 && { nodeLabels }),
      ...(preferences && { preferences }),
      ...(obstacles.length > 0 && { obstacles }),
    },
    layout: {
      labels: all(({ layout }) => layout.labels),
      ...(nodeLabels.length > 0 && { nodeLabels: all(({ layout }) => layout.nodeLabels) }),
    },
    slots: new Map(all(({ slots }) => [...slots])),
    ...(warnings.length > 0 && { warnings }),
  };
}

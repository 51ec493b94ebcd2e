// Reads the package vega-datasets. This runs in Node, while the page is built.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse, type DSVRowString } from 'd3';

/** Longitude and latitude, in degrees. */
export type Position = [number, number];

type Topology = {
  transform: { scale: Position; translate: Position };
  /** Each point is a step from the one before. */
  arcs: Position[][];
  objects: { states: { geometries: { id: number; arcs: unknown[] }[] } };
};

/** The census numbers of Alaska and Hawaii, and the first of the territories. */
const [ALASKA, HAWAII, TERRITORIES] = [2, 15, 60];

function read(file: string): string {
  return readFileSync(join(import.meta.dirname, '../../node_modules/vega-datasets/data', file), 'utf8');
}

export function readJson<T>(file: string): T {
  return JSON.parse(read(file));
}

export function readCsv(file: string): DSVRowString[] {
  return csvParse(read(file));
}

/** The outlines of the 48 adjoining states and their islands. */
export function readStateOutlines(): Position[][] {
  const { transform, arcs, objects } = readJson<Topology>('us-10m.json');
  const { scale, translate } = transform;
  const lines = arcs.map((steps) => {
    let [x, y] = [0, 0];
    return steps.map(([dx, dy]): Position => {
      [x, y] = [x + dx, y + dy];
      return [translate[0] + scale[0] * x, translate[1] + scale[1] * y];
    });
  });
  // A ring is a list of the numbers of its arcs. One that is negative runs backwards.
  const ringsIn = (list: unknown[]): number[][] =>
    typeof list[0] === 'number' ? [list as number[]] : (list as unknown[][]).flatMap(ringsIn);
  return objects.states.geometries
    .filter(({ id }) => id !== ALASKA && id !== HAWAII && id < TERRITORIES)
    .flatMap((state) => ringsIn(state.arcs))
    .map((ring) => ring.flatMap((arc) => (arc < 0 ? lines[~arc].toReversed() : lines[arc])));
}

// Works out the routes of each picture in DIR/native/drawio from its model alone, and compares them with the drawn ones.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCells } from '../../src/adapters/drawio/cells';
import { Drawing } from '../../src/adapters/drawio/drawing';
import { drawnRoutes } from '../../src/adapters/drawio/picture/match';
import { Picture } from '../../src/adapters/drawio/picture/picture';
import { register } from '../../src/adapters/drawio/picture/register';
import { loadRouter } from '../../src/adapters/drawio/routes/load-router';
import { readSheets } from '../../src/adapters/drawio/sheets';
import { Path } from '../../src/geometry/path';

const PIXELS = 2;
const FLOOR = 0.95;

/** The greatest distance from a corner or a tip of either route to the other. */
function distanceBetween(a, b) {
  const furthest = (points, path) => Math.max(...points.map(({ x, y }) => path.nearestPoint(x, y).distance));
  return Math.max(furthest(a, new Path(b)), furthest(b, new Path(a)));
}

/** An edge that is not found in the picture counts as a miss. */
function examine(svg, router) {
  const { content, marks } = new Picture(svg);
  const cells = readCells(readSheets(content).sheets[0].model);
  const computed = new Drawing(cells, router);
  const findLine = drawnRoutes(marks, register(computed, marks, [1]));
  const lines = new Map();
  const pictured = new Drawing(cells, router, (cell, ends) => lines.set(cell, findLine(cell, ends)).get(cell));
  const misses = computed.cellsOf('edge').map((edge) => {
    pictured.routeOf(edge);
    return lines.get(edge) ? distanceBetween(computed.routeOf(edge).points, lines.get(edge)) : Infinity;
  });
  const within = (pixels) => misses.filter((miss) => miss <= pixels).length;
  return { edges: misses.length, 'in the picture': within(Number.MAX_VALUE), [`within ${PIXELS} px`]: within(PIXELS) };
}

export default async function (sharedDir: string): Promise<boolean> {
  const folder = join(sharedDir, 'native/drawio');
  const router = await loadRouter();
  const files = readdirSync(folder).filter((file) => file.endsWith('.svg'));
  const rows = files.map((file) => examine(readFileSync(join(folder, file), 'utf8'), router));
  console.table(Object.fromEntries(files.map((file, i) => [file, rows[i]])));
  const [edges, within] = ['edges', `within ${PIXELS} px`].map((name) => rows.reduce((sum, row) => sum + row[name], 0));
  console.log(`${within} of ${edges} routes are within ${PIXELS} px (floor ${100 * FLOOR} %)`);
  return within / edges >= FLOOR;
}

// The entry `edgelabel/drawio`: the files of draw.io as text, with no browser.
import { fail } from '../../errors';
import { isObject } from '../../fields';
import type { PlaceOptions } from '../../placement';
import type { Layout } from '../../scene/types';
import {
  type EditorDiagram,
  type PageOptions,
  placeInFile,
  readPageOptions,
  type WarningOptions,
} from '../hosts/editor-file';
import { optionsOf } from '../place-host';
import { type HostScene, sceneOf } from '../scene-builder';
import { openDrawio } from './open';
import type { Router } from './routes/compute';
import { loadRouter } from './routes/load-router';

export type { HostScene };

/** Only to be passed on, as the option `router`. */
export type DrawioRouter = { readonly library: '@maxgraph/core' };

export type DrawioOptions = PageOptions & {
  /** What `loadDrawioRouter()` resolves to. Default: none, so an edge whose route is not stored keeps its labels. */
  router?: DrawioRouter;
};

/** Loads the optional peer `@maxgraph/core`, which works out the routes that a file does not store. */
export function loadDrawioRouter(): Promise<DrawioRouter> {
  return loadRouter();
}

function readRouter(value: unknown, path: string): Router {
  const isRouter = isObject(value) && typeof value.bendsOf === 'function';
  return isRouter ? (value as Router) : fail(path, value, 'the result of await loadDrawioRouter()');
}

function open(drawio: string, options: DrawioOptions | undefined): EditorDiagram {
  return openDrawio(drawio, readPageOptions<{ router: Router }>(options, { router: readRouter }));
}

/** The text of a `.drawio` or a `.drawio.svg` as a scene, and where its labels are. */
export function fromDrawio(drawio: string, options?: DrawioOptions): HostScene {
  return sceneOf(open(drawio, options));
}

/** The text with its labels where `layout` has them. All else stays. `options` are those given to `fromDrawio`. */
export function toDrawio(drawio: string, layout: Layout, options?: DrawioOptions): string {
  return open(drawio, options).write(layout);
}

/** The text in which the edge labels that need it have moved. In a `.drawio.svg` they move in the picture too. */
export function placeDrawioLabels(drawio: string, options?: PlaceOptions & DrawioOptions & WarningOptions): string {
  const { page, router, ...rest } = optionsOf(options);
  return placeInFile(open(drawio, { page, router, measurer: rest.measurer }), rest, 'draw.io');
}

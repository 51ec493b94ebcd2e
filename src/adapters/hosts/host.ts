// The one interface of a host, as the command and the playground see it.
import type { Fields } from '../../fields';
import type { PlaceOptions } from '../../placement';
import type { Layout, Preferences, Scene } from '../../scene/types';
import type { Router } from '../drawio/routes/compute';
import type { ReactFlowOptions } from '../react-flow/types';
import type { Storable } from '../storage';
import type { PageChoice } from './pages';

/** A file's text, and if that is JSON, its value. */
export type HostFile = { text: string; json?: Fields };

export type ReadSettings = {
  /** Those that the labels will be placed with, for a host whose files hold wishes of their own. */
  preferences?: Preferences;
  /** Labels outside nodes move too, where the host can store that. Otherwise they are obstacles. Default: the host's. */
  nodeLabels?: boolean;
  /** For a host that has pages. Default: all of them, in one scene. */
  page?: PageChoice;
  /** Routes the edges of a host that saves none. */
  getPath?: ReactFlowOptions['getPath'];
  /** Works out the routes that a file of draw.io does not store. */
  router?: Router;
};

/** A file that has been read. */
export type HostDiagram = {
  scene: Scene;
  /** The file's own label positions, if it has any. */
  layout?: Layout;
  /** What could not be read. */
  warnings?: string[];
  /** What the library's own call for this host places with. `scene` is this one, or a copy with more settings. */
  place(scene: Scene, options: PlaceOptions): Layout;
  /** The file with its labels moved, as text or as a value of JSON. A file that has no positions gives the layout. */
  write(layout: Layout): string | object;
};

export type Host = {
  /** As in `--from`. */
  format: string;
  syntax: 'json' | 'xml';
  /** What `write` keeps of a label beyond its position. */
  stores: readonly Storable[];
  /** The file is itself an SVG picture. */
  isPicture?: boolean;
  /** A file may hold several diagrams. */
  hasPages?: boolean;
  /** `read` uses the `router`, which is slow to load. */
  takesRouter?: boolean;
  /** Asked in the order of the table, about files of the host's syntax. */
  recognizes(file: HostFile): boolean;
  read(file: HostFile, settings: ReadSettings): HostDiagram;
};

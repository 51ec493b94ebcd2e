import type { Layout, PlaceOptions, Preferences, Rect, Scene } from 'edgelabel';
import type { Storable } from '../src/adapters/storage';

/** An entry of the gallery, or a file that has been opened. */
export type Diagram = {
  /** For the files that are saved, without an extension. */
  name: string;
  scene: Scene;
  /** Absent if no tool has placed the labels yet. */
  origin?: Origin;
  /** What could not be read. */
  warnings?: string[];
  /** The settings that it opens with. */
  preferences?: Preferences;
  /** SVG path data to draw behind it, such as the land of a map. */
  backdrop?: string;
  /** The part to show first. Default: all of it. */
  focus?: Rect;
};

/** The file of a tool that has its own positions for labels. */
export type Origin = {
  /** As in the command's `--from`, or `'mermaid'` for Mermaid's source. */
  format: string;
  /** The text that was opened. */
  source: string;
  /** The tool's own SVG, if that is what `write` changes. */
  picture?: string;
  /** Where the tool put the labels. */
  layout: Layout;
  stores: readonly Storable[];
  /** Of the file that `write` gives. */
  fileName: string;
  /** Does what the library's call for this tool does. */
  place(options: PlaceOptions): Layout;
  write(layout: Layout): string;
};

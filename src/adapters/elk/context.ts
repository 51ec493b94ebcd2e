import { type Fields, isObject, readBoolean, readObject, readOptions } from '../../fields';
import type { Point, Size } from '../../geometry/types';
import { readCssStyle } from '../../measure/css-lengths';
import { readMeasurer } from '../../measure/read-measurer';
import type { TextStyle } from '../../measure/types';
import { type Item, readSize, textOf } from '../host-fields';
import { SceneBuilder } from '../scene-builder';
import type { ElkOptions } from './types';

/** A label, the point that its `x` and `y` count from, and their values if it has any. */
export type ElkSlot = { label: Fields; origin: Point; position: Point | undefined };

/** The options that matter here, each with the shortest ending of its id that ELK takes for it. */
const OPTION_IDS = {
  edgeCoords: 'org.eclipse.elk.json.edgeCoords',
  shapeCoords: 'org.eclipse.elk.json.shapeCoords',
  edgeRouting: 'org.eclipse.elk.edgeRouting',
  noLayout: 'org.eclipse.elk.noLayout',
  'edge.type': 'org.eclipse.elk.edge.type',
  'edgeLabels.placement': 'org.eclipse.elk.edgeLabels.placement',
  'nodeLabels.placement': 'org.eclipse.elk.nodeLabels.placement',
  'spacing.edgeLabel': 'org.eclipse.elk.spacing.edgeLabel',
  inline: 'org.eclipse.elk.edgeLabels.inline',
  thickness: 'org.eclipse.elk.edge.thickness',
  'insideSelfLoops.activate': 'org.eclipse.elk.insideSelfLoops.activate',
  yo: 'org.eclipse.elk.insideSelfLoops.yo',
} as const;

type OptionName = keyof typeof OPTION_IDS;

/** ELK takes a choice by its name, or by its index in these lists. */
const CHOICES: Partial<Record<OptionName, string[]>> = {
  edgeCoords: ['INHERIT', 'CONTAINER', 'PARENT', 'ROOT'],
  shapeCoords: ['INHERIT', 'PARENT', 'ROOT'],
  edgeRouting: ['UNDEFINED', 'POLYLINE', 'ORTHOGONAL', 'SPLINES'],
  'edge.type': ['NONE', 'DIRECTED', 'UNDIRECTED', 'ASSOCIATION', 'GENERALIZATION', 'DEPENDENCY'],
  'edgeLabels.placement': ['CENTER', 'HEAD', 'TAIL'],
};

/** What the readers of nodes and of edges share. */
export class ElkContext {
  readonly builder: SceneBuilder<ElkSlot>;
  readonly style: TextStyle | undefined;
  readonly movesNodeLabels: boolean;
  private readonly globalOptions: Fields | undefined;

  /** `withNodeLabels` reads them whatever the options say. */
  constructor(options: unknown, withNodeLabels: boolean) {
    const readers = {
      layoutOptions: readObject,
      nodeLabels: readBoolean,
      style: readCssStyle,
      measurer: readMeasurer,
    };
    const { layoutOptions, nodeLabels = false, style, measurer } = readOptions<ElkOptions>(options, 'options', readers);
    this.builder = new SceneBuilder(measurer);
    this.style = style;
    this.movesNodeLabels = nodeLabels || withNodeLabels;
    this.globalOptions = layoutOptions;
  }

  /** An element's option in upper case, or else the global one. It is empty if neither is set. */
  option({ fields }: Item, name: OptionName): string {
    for (const options of [fields.layoutOptions, fields.properties, this.globalOptions]) {
      if (!isObject(options)) continue;
      for (let id: string = OPTION_IDS[name]; ; id = id.slice(id.indexOf('.') + 1)) {
        const value = options[id];
        if (value != null) {
          const text = (typeof value === 'boolean' ? String(value) : textOf(value)).toUpperCase();
          return CHOICES[name]?.[Number.parseInt(text, 10)] ?? text;
        }
        if (id === name) break;
      }
    }
    return '';
  }

  /** ELK measures no text, and gives a label without a size the size 0. An empty one of those has no size at all. */
  sizeOfLabel(label: Item): Size | undefined {
    const given = readSize(label);
    if (given.width > 0 && given.height > 0) return given;
    const text = textOf(label.fields.text);
    if (!text.trim()) return undefined;
    const measured = this.builder.measure(text, this.style, `${label.path}.text`);
    return { width: given.width || measured.width, height: given.height || measured.height };
  }
}

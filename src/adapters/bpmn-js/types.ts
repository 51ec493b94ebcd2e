// The part of bpmn-js 17 and 18 that is used, by shape.
import type { Point, Rect, Size } from '../../geometry/types';

type BusinessObject = {
  name?: string;
  text?: string;
  processRef?: unknown;
  messageRef?: { name?: string };
  categoryValueRef?: { value?: string };
};

/** `$attrs` holds the attributes that the standard does not know, and is saved. */
export type DiLabel = { $attrs: Record<string, string | undefined> };

export type DiagramElement = Rect & {
  id: string;
  type: string;
  // An app's own elements may have neither.
  businessObject?: BusinessObject;
  di?: { isExpanded?: boolean; isHorizontal?: boolean; label?: DiLabel };
  parent?: DiagramElement;
  children?: DiagramElement[];
  hidden?: boolean;
  /** A label outside its element is a shape of its own. */
  label?: DiagramElement;
  labelTarget?: DiagramElement;
  // Of connections.
  waypoints?: Point[];
  source?: DiagramElement;
  target?: DiagramElement;
};

export type CommandEvent = {
  command: string;
  context: { shape?: DiagramElement; shapes?: DiagramElement[]; oldShape?: DiagramElement; newShape?: DiagramElement };
};

/** `lineHeight` is a multiple of the font's size. */
export type LabelStyle = { fontSize: number | string; lineHeight: number };

export type Services = {
  canvas: { getRootElement(): DiagramElement; getRootElements(): DiagramElement[] };
  eventBus: {
    on(event: string, priority: number, listener: (event: CommandEvent) => void): void;
    off(event: string, listener: (event: CommandEvent) => void): void;
    fire(event: string, data: object): unknown;
  };
  textRenderer: { getExternalStyle(): LabelStyle; getDimensions?(text: string, options: object): Size };
  // A viewer has none of these.
  bpmnFactory: { createDiLabel(): DiLabel };
  modeling: { moveShape(shape: DiagramElement, by: Point): void };
  commandStack: {
    register(command: string, handler: object): void;
    execute(command: string, context: object): void;
    /** The commands that are running, outermost first. */
    _currentExecution: { actions: CommandEvent[] };
  };
};

export type Injector = {
  get<K extends keyof Services>(name: K): Services[K];
  get<K extends keyof Services>(name: K, isRequired: false): Services[K] | null;
};

import { useReactFlow } from '@xyflow/react';
import { createElement, type ReactElement, useEffect, useRef } from 'react';
import { EdgeLabelError } from '../../errors';
import type { Effort, Preferences } from '../../scene/types';
import { warnOnce } from '../editor/warn-once';
import type { LabelPin } from '../react-flow/live-labels';
import { dragLabels } from './drag-labels';
import { FlowPlacer } from './flow-placer';
import { VIEWPORT } from './selectors';

export type PlacedLabelsProps = {
  /** For every label. Default: a label with a background is on its edge, and any other beside it. */
  preferences?: Omit<Preferences, 'rotate' | 'bend' | 'hide' | 'rewrap' | 'leader'>;
  /** Default `'balanced'`. */
  effort?: Effort;
  /** Dragging a label pins it, and a double click frees it. Default true. */
  draggable?: boolean;
  /** The pins to start with, by the id of their label, as `onPinsChange` gave them. Default: none. */
  defaultPins?: Record<string, LabelPin>;
  /** Gets all pins when the user has pinned or freed a label. */
  onPinsChange?: (pins: Record<string, LabelPin>) => void;
  /** Is told of each label that is left where React Flow put it, and why. Default: `console.warn`. */
  onWarning?: (message: string) => void;
};

/** Goes inside `<ReactFlow>`, and keeps its edge labels placed. The edges stay React Flow's or your own. */
export function PlacedLabels(props: PlacedLabelsProps): ReactElement {
  const { preferences, effort, draggable = true } = props;
  const { getEdge } = useReactFlow();
  const anchor = useRef<HTMLElement>(null);
  const pins = useRef<Map<string, LabelPin> | undefined>(undefined);
  const latest = useRef({ props, getEdge });
  useEffect(() => {
    latest.current = { props, getEdge };
  });

  // By value, so that an object written in the JSX does not start the placing again on each render.
  const optionsJson = JSON.stringify({ preferences, effort });
  useEffect(() => {
    const viewport = anchor.current?.closest('.react-flow')?.querySelector<HTMLElement>(VIEWPORT);
    if (!viewport) throw new EdgeLabelError('<PlacedLabels /> is outside the flow; make it a child of <ReactFlow>');
    const { defaultPins, onWarning } = latest.current.props;
    pins.current ??= new Map(Object.entries(defaultPins ?? {}));
    const placer = new FlowPlacer(viewport, {
      options: JSON.parse(optionsJson),
      pins: pins.current,
      endsOf: (id) => latest.current.getEdge(id),
      warn: warnOnce(onWarning),
    });
    const report = (): void => latest.current.props.onPinsChange?.(Object.fromEntries(pins.current ?? []));
    const stopDragging = draggable ? dragLabels(viewport, placer, report) : undefined;
    return () => {
      stopDragging?.();
      placer.stop();
    };
  }, [optionsJson, draggable]);

  return createElement('span', { ref: anchor, hidden: true });
}

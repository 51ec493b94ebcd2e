export type { Colors } from './colors';
export type { DebugOptions, LabelRenderOptions, RenderOptions } from './options';
export type { RenderedLabel } from './read-labels';
export { renderLabel, renderLabelInto, renderSvg, renderSvgInto } from './render';

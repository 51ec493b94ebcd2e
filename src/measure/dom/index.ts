// The entry edgelabel/dom.
export { CanvasTextMeasurer } from './canvas-measurer';
export { SvgTextMeasurer, type SvgTextMeasurerOptions } from './svg-measurer';

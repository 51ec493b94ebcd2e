// The entry edgelabel/bpmn-js. It takes bpmn-js by shape, and does not import it.
export { type BpmnJsLabels, type BpmnJsOptions, bpmnLabelsModule } from './service';

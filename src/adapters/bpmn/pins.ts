// The attribute on the `BPMNLabel` of a label that the user has placed in bpmn-js. It is saved with the diagram.

export const PIN_NAMESPACE = 'urn:edgelabel';
export const PIN_NAME = 'pinned';

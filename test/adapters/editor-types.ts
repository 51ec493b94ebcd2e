// Compiled, not run, by live-editors.test.ts.
import { Graph } from '@antv/x6';
import { dia, shapes } from '@joint/core';
import Modeler from 'bpmn-js/lib/Modeler';
import type { Element } from 'bpmn-js/lib/model/Types';
import Viewer17 from 'bpmn-js-17/lib/Viewer';
import cytoscape from 'cytoscape';
import cytoscape334 from 'cytoscape-3-34';
import { type BpmnJsLabels, bpmnLabelsModule } from 'edgelabel/bpmn-js';
import { cytoscapeLabels, installCytoscapeLabels } from 'edgelabel/cytoscape';
import { installJointLabels } from 'edgelabel/joint';
import { X6Labels } from 'edgelabel/x6';
import { dia as dia42 } from 'joint-core-4-2';
import { Graph as Graph2 } from 'x6-2';

cytoscape.use(cytoscapeLabels);
cytoscape334.use(cytoscapeLabels);
installCytoscapeLabels(cytoscape(), { nodeLabels: false }).update();
installCytoscapeLabels(cytoscape334()).destroy();

installJointLabels(new dia.Paper({}), { effort: 'fast' }).unpinLabel(new shapes.standard.Link(), 1);
installJointLabels(new dia42.Paper({})).unpinLabel(new dia42.Link());

const labels = new X6Labels({ preferences: { side: 'above' } });
labels.unpinLabel(new Graph({}).use(labels).addEdge({}));
labels.unpinLabel(new Graph2({}).use(labels).addEdge({}));

declare const element: Element;
new Modeler({ additionalModules: [bpmnLabelsModule] }).get<BpmnJsLabels>('edgeLabels').unpinLabel(element);
new Viewer17({ additionalModules: [bpmnLabelsModule], edgeLabels: { nodeLabels: false } });

// @ts-expect-error A graph is no paper.
installJointLabels(new dia.Graph());
// @ts-expect-error The function is no graph.
installCytoscapeLabels(cytoscape);

import type { Scene } from 'edgelabel';
import order from '../../examples/order.scene.json';
import pipeline from '../../examples/pipeline.scene.json';
import printer from '../../examples/printer.gv';
import shop from '../../examples/shop.mmd';
import water from '../../examples/water-cycle.json';
import type { Entry } from '../app';
import { openText } from '../files/open';
import { airports, capitals, characters } from './datasets';

export const GALLERY: Entry[] = [
  {
    title: 'State machine',
    about:
      'Drag a node and its labels follow. Drag a label to pin it. Red labels are covered, or seem to be another edge’s.',
    open: () => ({ name: 'order', scene: order as Scene }),
  },
  {
    title: 'Orthogonal',
    about:
      'Labels keep off nodes, other edges and the border of a group. Drag a node: its edges keep their right angles.',
    open: () => ({ name: 'pipeline', scene: pipeline as Scene }),
  },
  {
    title: 'Map',
    about:
      'Labels of nodes: the capitals of 48 US states. Data: US Geological Survey and US Census Bureau, from vega-datasets.',
    open: () => ({ name: 'capitals', ...capitals }),
  },
  {
    title: 'Leaders',
    about:
      'A name with no room by its node gets a dotted line. Data: who meets in Les Misérables, by Donald Knuth, from vega-datasets.',
    open: () => ({ name: 'characters', scene: characters, preferences: { leader: 'auto' } }),
  },
  {
    title: 'Bent text',
    about: 'Text follows the curve of its edge, and is placed by the shape that it then covers.',
    open: () => ({ name: 'water-cycle', scene: water as Scene, preferences: { bend: true } }),
  },
  {
    title: 'Large network',
    about:
      'US airports and the distances to their neighbours. Fit shows all. Data: US FAA, BTS and Census Bureau, from vega-datasets.',
    open: () => ({ name: 'airports', ...airports, preferences: { leader: 'auto' } }),
  },
  {
    title: 'Graphviz',
    about: 'Graphviz’s own picture, drawn here from DOT source. Only the labels that need it have moved.',
    open: () => openText('printer.gv', printer),
  },
  {
    title: 'Mermaid',
    about: 'Mermaid’s own picture, drawn here from its source. Only the labels that need it have moved.',
    open: () => openText('shop.mmd', shop),
  },
];

// Diagrams that the apps of Cytoscape.js, JointJS and X6 can all draw. A node is given by its centre.

export const node = (id, x, y, more) => ({ id, x, y, width: 84, height: 36, ...more });
export const edge = (source, target, label, more) => ({ id: label, source, target, label, ...more });

/** At the middle of their edges, labels meet where edges cross, and lie on nodes that edges pass. */
export const LIBRARY = {
  nodes: [
    node('Ordered', 70, 50),
    node('On shelf', 290, 50),
    node('Reserved', 510, 50),
    node('Repair', 70, 230),
    node('On loan', 290, 230),
    node('Pick-up', 510, 230),
    node('Overdue', 400, 315),
    node('Archive', 70, 390),
    node('Lost', 510, 390),
  ],
  edges: [
    edge('Ordered', 'On shelf', 'delivered'),
    edge('On shelf', 'Reserved', 'hold placed'),
    edge('On shelf', 'On loan', 'borrowed'),
    edge('On shelf', 'Pick-up', 'sent to branch'),
    edge('On loan', 'Reserved', 'recalled early'),
    edge('Ordered', 'On loan', 'rush order'),
    edge('Repair', 'On shelf', 'rebound'),
    edge('Pick-up', 'On loan', 'collected'),
    edge('On loan', 'Repair', 'damaged'),
    edge('On loan', 'Overdue', 'late'),
    edge('Pick-up', 'Lost', 'mislaid'),
    edge('Repair', 'Archive', 'beyond repair'),
    edge('Lost', 'Archive', 'written off'),
    edge('Archive', 'Pick-up', 'fetched on request'),
  ],
};

/** One edge, and a node that is well away from it. */
export const oneEdge = (more, height = 0) => ({
  nodes: [node('a', 80, 100), node('b', 480, 100 + height), node('stray', 280, 330)],
  edges: [edge('a', 'b', 'parcel', more)],
});

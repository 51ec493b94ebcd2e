// Runs in a project that has installed the package, React and React Flow. Prints the HTML of a flow.
const load = async (name) => (process.argv[2] === 'require' ? require(name) : import(name));

Promise.all(['react', 'react-dom/server', '@xyflow/react', 'edgelabel/react'].map(load)).then(
  ([{ createElement }, { renderToString }, { ReactFlow }, { PlacedLabels }]) =>
    console.log(renderToString(createElement(ReactFlow, { nodes: [], edges: [] }, createElement(PlacedLabels)))),
);

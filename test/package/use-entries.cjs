// Runs in a project that has installed the package. Loads every entry by `import` or by `require`, uses the ones that
// work in Node, and prints what it saw.
const { readFileSync } = require('node:fs');

const [format, ...entries] = process.argv.slice(2);
const load = async (name) => (format === 'require' ? require(name) : import(name));

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

async function main() {
  const names = {};
  for (const entry of entries) names[entry] = Object.keys(await load(entry)).sort();
  const { EdgeLabelError, EdgePathLabelModel, modelFromJSON, placeLabels } = await load('edgelabel');
  const core = await load('edgelabel/core');
  const { renderSvg } = await load('edgelabel/svg');
  const { fromGraphml } = await load('edgelabel/graphml');
  const { fromDagre } = await load('edgelabel/dagre');
  const { FontTextMeasurer } = await load('edgelabel/font');

  const scene = JSON.parse(readFileSync('scene.json', 'utf8'));
  const layout = placeLabels(scene);
  const errors = [core.placeLabels, renderSvg, fromDagre].map((use) => thrownBy(() => use(5)));
  errors.push(thrownBy(() => fromGraphml('<graphml>')));
  const font = await FontTextMeasurer.load([readFileSync('font.ttf')]).then(
    (measurer) => measurer.measure('A', {}).width,
    (error) => error.message,
  );
  const seen = {
    names,
    layout,
    svg: renderSvg(scene, layout),
    oneErrorClass: errors.every((error) => error instanceof EdgeLabelError),
    oneModelClass: modelFromJSON('path') instanceof EdgePathLabelModel,
    classNames: [EdgeLabelError.name, EdgePathLabelModel.name],
    font,
    schema: require('edgelabel/scene.schema.json').title,
  };
  console.log(JSON.stringify(seen));
}

main();

// Predicts the labels of DIR/yed/cases.jsonl, which yEd saved with their boxes, from their models and parameters.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  DiscreteEdgeLabelModel,
  FreeEdgeLabelModel,
  RotatedSliderEdgeLabelModel,
  SliderEdgeLabelModel,
  SmartEdgeLabelModel,
} from '../../src/models';

const FLOOR = 0.99;
const PIXELS = 0.5;
const RADIANS = 0.01;

const PLACES = {
  scentr: 'source-on',
  shead: 'source-head',
  stail: 'source-tail',
  center: 'middle-on',
  head: 'middle-head',
  tail: 'middle-tail',
  tcentr: 'target-on',
  thead: 'target-head',
  ttail: 'target-tail',
};

function smart({ settings, parameter }) {
  const { segment, ratio, position, distance, distanceToCenter, angle } = parameter;
  const model = new SmartEdgeLabelModel({ autoRotation: settings.autoRotationEnabled });
  const side = position === 'center' ? 'on' : position;
  return [model, { ...model.createParameterFromSource(0, 0, ratio), segment, side, distance, distanceToCenter, angle }];
}

function rotatedSlider({ settings, parameter }) {
  const { distance, distanceRelativeToEdge, angle, autoRotationEnabled: autoRotation } = settings;
  const model = new RotatedSliderEdgeLabelModel({
    mode: 'side',
    distance,
    distanceRelativeToEdge,
    angle,
    autoRotation,
  });
  return [
    model,
    { ...model.createParameterFromSource(0, parameter.ratio, parameter.invertingSign), segment: parameter.segment },
  ];
}

/** The file stores neither the side nor, at a bend, the segment. A case gives them only if the rules explain it. */
function slider({ model: name, settings, inferred }) {
  if (!inferred) return undefined;
  const model = new SliderEdgeLabelModel({
    mode: name === 'side_slider' ? 'side' : 'center',
    minimumDistance: settings.distance,
  });
  return [model, model.createParameterFromSource(inferred.segment, inferred.segmentRatio, inferred.side)];
}

function discrete({ settings, parameter }) {
  const { distance, angle, autoRotationEnabled: autoRotation } = settings;
  const model = new DiscreteEdgeLabelModel({ distance, angle, autoRotation });
  return [model, model.createParameter(PLACES[parameter.position])];
}

const READERS = {
  SmartEdgeLabelModel: smart,
  RotatedSliderEdgeLabelModel: rotatedSlider,
  RotatedDiscreteEdgeLabelModel: discrete,
  side_slider: slider,
  center_slider: slider,
  centered: discrete,
  three_center: discrete,
  six_pos: discrete,
  two_pos: discrete,
};

function givesSavedBox(label, model, parameter) {
  const { cx, cy, angle } = model.getGeometry(label, label, parameter);
  const turn = angle - label.expected.angle;
  return (
    Math.hypot(cx - label.expected.cx, cy - label.expected.cy) <= PIXELS &&
    Math.abs(Math.atan2(Math.sin(turn), Math.cos(turn))) <= RADIANS
  );
}

function isPredicted(label) {
  const reading = READERS[label.model](label);
  return reading !== undefined && givesSavedBox(label, ...reading);
}

function isHeldBy(model, label) {
  const box = { ...label.expected, width: label.width, height: label.height };
  return givesSavedBox(label, model, model.findBestParameter(box, label));
}

const share = (count, total) => `${count} / ${total} (${((100 * count) / total).toFixed(1)} %)`;

export default async function (sharedDir: string): Promise<boolean> {
  const lines = readFileSync(join(sharedDir, 'yed/cases.jsonl'), 'utf8').trim().split('\n');
  const labels = lines.map((line) => JSON.parse(line));
  const row = (...cells) =>
    console.log(
      cells
        .map((cell) => cell.padEnd(32))
        .join('')
        .trimEnd(),
    );
  let holds = true;
  row('yEd model', 'explained cases reproduced', 'all cases reproduced');
  for (const name of Object.keys(READERS)) {
    const all = labels.filter((label) => label.model === name);
    const explained = all.filter((label) => label.explained);
    const reproduced = explained.filter(isPredicted).length;
    row(name, share(reproduced, explained.length), share(all.filter(isPredicted).length, all.length));
    holds &&= reproduced / explained.length >= FLOOR;
  }
  for (const model of [new SmartEdgeLabelModel(), new FreeEdgeLabelModel()]) {
    const held = labels.filter((label) => isHeldBy(model, label)).length;
    console.log(`Saved boxes that the ${model.type} model holds: ${share(held, labels.length)}`);
    holds &&= held === labels.length;
  }
  return holds;
}

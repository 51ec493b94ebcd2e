// What the side panel offers. A model's defaults are not repeated here: they come from the model itself.
import type { Preferences } from 'edgelabel';
import type { Field } from './form';

const distance: Field = { name: 'distance', label: 'Distance' };
const angle: Field = { name: 'angle', label: 'Angle (°)', step: 15, isAngle: true };
const autoRotation: Field = { name: 'autoRotation', label: 'Turn with the edge' };
const density: Field = { name: 'density', label: 'Density', step: 0.1 };

const SIDE_FIELDS: Field[] = [
  { name: 'sides', label: 'Sides', choices: ['on', 'left', 'right', 'above', 'below'] },
  distance,
  { name: 'offset', label: 'Offset' },
  angle,
  autoRotation,
];

const POSITIONS = ['source', 'middle', 'target'].flatMap((end) =>
  ['head', 'on', 'tail'].map((side) => `${end}-${side}`),
);

export const MODELS: Record<string, { title: string; fields: Field[] }> = {
  path: { title: 'Path', fields: SIDE_FIELDS },
  segment: { title: 'Segment', fields: SIDE_FIELDS },
  smart: { title: 'Smart', fields: [angle, autoRotation] },
  'rotated-slider': {
    title: 'Rotated slider',
    fields: [
      { name: 'mode', label: 'Mode', choices: ['center', 'side', 'single-side'] },
      distance,
      angle,
      density,
      { name: 'distanceRelativeToEdge', label: 'Sides follow the edge' },
      autoRotation,
      { name: 'autoFlipping', label: 'Keep upright' },
    ],
  },
  slider: {
    title: 'Slider',
    fields: [
      { name: 'mode', label: 'Mode', choices: ['center', 'side'] },
      { name: 'minimumDistance', label: 'Least distance' },
      { name: 'maximumDistance', label: 'Greatest distance' },
      { name: 'nodeBorderDistance', label: 'From the nodes' },
      density,
    ],
  },
  discrete: {
    title: 'Discrete',
    fields: [{ name: 'positions', label: 'Positions', choices: POSITIONS }, distance, angle, autoRotation],
  },
  free: { title: 'Free', fields: [angle] },
};

export const PREFERENCE_FIELDS: Field[] = [
  { name: 'side', label: 'Side', choices: ['beside', 'on', 'left', 'right', 'above', 'below'] },
  distance,
  { name: 'clearance', label: 'Clearance' },
  { name: 'rotate', label: 'Rotate', choices: ['never', 'auto', 'always'] },
  { name: 'rewrap', label: 'Try other line breaks' },
  { name: 'hide', label: 'Hide rather than overlap' },
];

export const DEFAULT_PREFERENCES: Preferences = {
  side: 'beside',
  distance: 4,
  clearance: 2,
  rotate: 'never',
  rewrap: false,
  hide: false,
};

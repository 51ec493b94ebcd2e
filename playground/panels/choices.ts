// What the settings panel offers.
import type { ModelJSON, Preferences } from 'edgelabel';
import type { Field } from './form';

const distance: Field = { name: 'distance', label: 'Distance', range: [0, 200] };
const angle: Field = { name: 'angle', label: 'Angle in degrees', range: [-360, 360], step: 15, isAngle: true };
const autoRotation: Field = { name: 'autoRotation', label: 'Turn with the edge' };
const density: Field = { name: 'density', label: 'Density', range: [0, 1], step: 0.1 };

const POSITIONS = ['source', 'middle', 'target'].flatMap((end) =>
  ['head', 'on', 'tail'].map((side) => `${end}-${side}`),
);

/** `start` holds the options in which the panel starts unlike the model's own defaults. */
type ModelChoice = { title: string; fields: Field[]; start?: Omit<ModelJSON, 'type'> };

/** On their own these two models allow only turned labels on the edge, which leaves the solver little room. */
const WITH_SIDES: Omit<ModelChoice, 'title'> = {
  fields: [
    distance,
    { name: 'offset', label: 'Offset', range: [-200, 200] },
    angle,
    autoRotation,
    { name: 'sides', label: 'Sides', choices: ['left', 'right', 'on', 'above', 'below'] },
  ],
  start: { sides: ['left', 'right', 'on'], distance: 4, autoRotation: false },
};

export const MODELS: Record<string, ModelChoice> = {
  path: { title: 'Path', ...WITH_SIDES },
  segment: { title: 'Segment', ...WITH_SIDES },
  smart: { title: 'Smart', fields: [angle, autoRotation] },
  'rotated-slider': {
    title: 'Rotated slider',
    fields: [
      { name: 'mode', label: 'Mode', choices: ['center', 'side', 'single-side'] },
      { ...distance, range: [-200, 200] },
      angle,
      density,
      { name: 'distanceRelativeToEdge', label: 'Sides follow the edge' },
      autoRotation,
      { name: 'autoFlipping', label: 'Keep upright' },
    ],
    start: { autoRotation: false, autoFlipping: true },
  },
  slider: {
    title: 'Slider',
    fields: [
      { name: 'mode', label: 'Mode', choices: ['center', 'side'] },
      { ...distance, name: 'minimumDistance', label: 'Least distance' },
      { ...distance, name: 'maximumDistance', label: 'Greatest distance', atLeast: 'minimumDistance' },
      { ...distance, name: 'nodeBorderDistance', label: 'Gap to the nodes' },
      density,
    ],
    start: { minimumDistance: 4, maximumDistance: 10, nodeBorderDistance: 8 },
  },
  discrete: {
    title: 'Discrete',
    fields: [distance, angle, autoRotation, { name: 'positions', label: 'Positions', choices: POSITIONS }],
  },
  free: { title: 'Free', fields: [angle] },
};

export const PREFERENCE_FIELDS: Field[] = [
  { name: 'side', label: 'Side', choices: ['beside', 'on', 'left', 'right', 'above', 'below'] },
  { name: 'rotate', label: 'Rotate', choices: ['never', 'auto', 'always'] },
  { name: 'leader', label: 'Leaders', choices: ['never', 'auto'] },
  distance,
  { ...distance, name: 'clearance', label: 'Clearance' },
  { name: 'bend', label: 'Bend the text' },
  { name: 'rewrap', label: 'Try other line breaks' },
  { name: 'hide', label: 'Hide rather than overlap' },
];

/** What the library takes for a preference that is not given. */
export const DEFAULT_PREFERENCES: Preferences = {
  side: 'beside',
  rotate: 'never',
  leader: 'never',
  distance: 4,
  clearance: 2,
  bend: false,
  rewrap: false,
  hide: false,
};

import { placeLabels } from 'edgelabel';
import { PEERS, type Placer } from './peers';

/** All that are timed. */
export const PLACERS: Record<string, Placer> = {
  ...PEERS,
  fast: (scene) => () => placeLabels(scene, { effort: 'fast' }),
  edgelabel: (scene) => () => placeLabels(scene),
  leaders: (scene) => () => placeLabels(scene, { preferences: { leader: 'auto' } }),
  thorough: (scene) => () => placeLabels(scene, { effort: 'thorough' }),
};

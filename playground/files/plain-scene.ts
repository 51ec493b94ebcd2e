import { midpointLayout, type Scene } from 'edgelabel';

/**
 * The library also takes ids that are numbers, numbers that are strings, and `null` for an absent field. Dragging does
 * sums and comparisons of its own, so it gets the scene without these.
 */
export function plainScene(scene: Scene): Scene {
  // This throws for a scene that is wrong, with the name of the field.
  midpointLayout(scene);
  const plain: Partial<Scene> = JSON.parse(JSON.stringify(scene), (name, value: unknown) => {
    if (value === null) return name === 'text' ? '' : undefined;
    if (typeof value === 'number' && /^(id|source|target|node)$/.test(name)) return String(value);
    const isNumeral = typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value));
    return isNumeral && /^(x|y|width|height)$/.test(name) ? Number(value) : value;
  });
  return { ...plain, nodes: plain.nodes ?? [], edges: plain.edges ?? [] };
}

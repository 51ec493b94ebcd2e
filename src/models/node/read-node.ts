import { type Fields, isObject, readChoice, readEach, readObject } from '../../fields';
import { type Figure, NODE_SHAPES, type Outline } from '../../geometry/outline';
import { readLength, readPoint, readSigned, readSize } from '../options';

export function readNodeGeometry(node: unknown, path = 'node'): Figure {
  const { shape, outline } = readObject(node, path);
  return {
    ...readPoint(node, path),
    ...readSize(node, path),
    shape: readChoice(shape ?? 'rect', `${path}.shape`, NODE_SHAPES),
    outline: isObject(outline) ? readOutline(outline, `${path}.outline`) : undefined,
  };
}

function readOutline({ cornerRadius, points, angle }: Fields, path: string): Outline {
  const corners = readEach(points ?? [], `${path}.points`, readPoint);
  return {
    cornerRadius: readLength(cornerRadius ?? 0, `${path}.cornerRadius`),
    points: corners.length > 0 ? corners : undefined,
    angle: readSigned(angle ?? 0, `${path}.angle`),
  };
}

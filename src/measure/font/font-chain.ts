// Picks the faces for a style, as CSS matches fonts.

import { clamp } from '../../geometry/scalar';
import { familyNames, GENERIC_FAMILIES, isBold, mismatchOf, numericWeight } from '../font-family';
import type { Font } from '../types';
import type { LoadedFace } from './font-file';

export function nearestWeight({ weights: [least, greatest] }: LoadedFace, weight: number): number {
  return clamp(weight, least, greatest);
}

type FontChain = {
  /** Every face. A character comes from the first that has it. */
  chain: LoadedFace[];
  /** The family, weight and slant that the style asks for have been loaded. */
  isExact: boolean;
  /** What to paint with. Where the style asks for something that is missing, that stays as it was asked for. */
  chosen: Font;
};

/** The best faces of the families that the style names, then those of the others in their given order, then the rest. */
export function fontChain(faces: LoadedFace[], style: Font): FontChain {
  const weight = numericWeight(style.fontWeight);
  const wanted = { weight, italic: style.fontStyle === 'italic' };
  const cost = (face: LoadedFace): number =>
    mismatchOf({ weight: nearestWeight(face, weight), italic: face.isItalic }, wanted);
  // A family may have a file for each script. Browsers take spaces and digits from the Latin one.
  const ranked = [...faces].sort((a, b) => cost(a) - cost(b) || Number(b.hasLatin) - Number(a.hasLatin));
  const bestOf = (name: string | undefined): LoadedFace[] =>
    ranked
      .filter(({ families }) => name && families.includes(name))
      .filter((face, _, [best]) => cost(face) === cost(best));
  // The last name is the widest: "Inter" after "Inter Light".
  const bestLike = (face: LoadedFace): LoadedFace[] =>
    face.families.length > 0 ? bestOf(face.families.at(-1)) : [face];
  const standIns = (name: string): LoadedFace[] => {
    const generic = name === 'system-ui' ? 'sans-serif' : name;
    return faces
      .filter((face) => face.generic === generic && !face.isColor)
      .slice(0, 1)
      .flatMap(bestLike);
  };

  const names = familyNames(style.fontFamily ?? '');
  const named = names.flatMap(bestOf);
  const generic = names.flatMap(standIns);
  const preferred = [...new Set([...named, ...generic, ...faces.flatMap(bestLike)])];
  const [first] = preferred;
  const isLeftOpen =
    names.every((name) => GENERIC_FAMILIES.includes(name)) && (generic.length > 0 || names.length === 0);
  const hasFamily = named.length > 0 || isLeftOpen;
  const offered = nearestWeight(first, weight);
  const hasWeight = style.fontWeight === undefined || isBold(offered) === isBold(weight);
  const fontStyle = first.isItalic ? 'italic' : 'normal';
  const hasSlant = (style.fontStyle ?? fontStyle) === fontStyle;
  const fontFamily = [...new Set([...preferred.flatMap(({ cssNames }) => cssNames), first.generic])].join(', ');
  return {
    chain: [...new Set([...preferred, ...ranked])],
    isExact: hasFamily && hasWeight && hasSlant,
    chosen: hasFamily ? { fontFamily, ...(hasWeight && { fontWeight: offered }), ...(hasSlant && { fontStyle }) } : {},
  };
}

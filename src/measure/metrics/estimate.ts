// Advances for characters that the tables lack, in ems. Each is typical of the fonts that systems fall back on.

export const EMOJI_ADVANCE = 1.25;

/** A whole emoji: a flag, a keycap, or pictographs with their modifiers and joiners. */
export const EMOJI =
  /\p{RI}{1,2}|[\d#*]\ufe0f?\u20e3|(?:\p{EPres}(?!\ufe0e)|\p{ExtPict}(?=\ufe0f|\p{EMod}))(?:\ufe0f|\p{EMod}|\u200d\p{ExtPict})*/uy;

const TYPICAL_ADVANCES: [RegExp, number][] = [
  [/[\uff61-\uffdc]/, 0.5],
  [/[\u1160-\u11ff]/, 0],
  [/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe6f\uff00-\uffef\u{20000}-\u{3ffff}]/u, 1],
  [/\p{Mc}/u, 0.28],
  [/\p{scx=Arab}/u, 0.48],
  [/[\p{sc=Deva}\p{sc=Thai}\p{sc=Laoo}]/u, 0.55],
  [/[\p{sc=Taml}\p{sc=Mlym}\p{sc=Sinh}\p{sc=Mymr}\p{S}]/u, 0.85],
  [/[\u0980-\u0cff\p{sc=Khmr}\p{sc=Ethi}]/u, 0.7],
];

export function estimateAdvance(character: string): number {
  return TYPICAL_ADVANCES.find(([characters]) => characters.test(character))?.[1] ?? 0.6;
}

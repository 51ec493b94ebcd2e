// The format of a table of widths, which scripts/font-table.ts writes.

/** The widths of one family, as plain JSON. */
export type FontTable = { version: 1; family: string; faces: FontTableFace[] };

/** Lengths are font units. A string of numbers has a space after each but the last, and leaves out a 0. */
export type FontTableFace = {
  weight: number;
  italic: boolean;
  unitsPerEm: number;
  ascent: number;
  descent: number;
  lineGap: number;
  /** Each is one UTF-16 code unit. */
  characters: string;
  /** One number for each character. */
  advances: string;
  /** Two numbers for each character: how far its ink reaches past its advance, to the left and to the right. */
  overhangs: string;
  kerning: PairTable;
  /** Ligatures and other changes of shape. Letter spacing turns these off, and the `triples` too. */
  ligatures: PairTable;
  /** What three characters add to their pairs, as in ffi: any of the first, the middle one, and any of the last. */
  triples: [firsts: string, middle: string, lasts: string, amount: number][];
};

/** What two neighbours add to their advances. Characters that act alike form a class, which is one string. */
export type PairTable = {
  firsts: string[];
  seconds: string[];
  /** For each class of `firsts`, a number for each class of `seconds`. */
  amounts: string[];
};

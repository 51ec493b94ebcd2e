export type TextStyle = {
  /** A CSS family list. Default `'sans-serif'`. */
  fontFamily?: string;
  /** In pixels. Default 12. */
  fontSize?: number;
  /** Default `'normal'`. */
  fontWeight?: number | 'normal' | 'bold';
};

export type TextSize = { width: number; height: number };

export interface TextMeasurer {
  measure(text: string, style: TextStyle): TextSize;
}

/** How a label's text is set. */
export type TextOptions = {
  style?: TextStyle;
  /** One to four lengths, as in CSS. Default 0. */
  padding?: number | number[];
  /** The widest the box may be, padding included. */
  maxWidth?: number;
  maxLines?: number;
};

/** One line to draw. `x` and `y` are the left end of its baseline, from the box's centre, before the box is turned. */
export type PlacedLine = { text: string; x: number; y: number; width: number };

/** Text set in a box. The size includes the padding. */
export type TextBlock = { width: number; height: number; lines: PlacedLine[] };

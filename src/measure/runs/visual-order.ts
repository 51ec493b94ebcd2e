import { isRightToLeft } from '../characters';

/**
 * The indexes of a line's texts, from left to right. Each goes by its first letter. A number goes with the text before
 * it, and spaces and signs go against the line's direction only between two texts that do.
 */
export function visualOrder(texts: string[], isLineRightToLeft: boolean): number[] {
  const order: number[] = [];
  /** The first text of the stretch that runs against the line, if one is open, and the first text after it. */
  let [first, next] = [-1, 0];
  const closeAt = (end: number): void => {
    for (let i = next - 1; first >= 0 && i >= first; i--) order.push(i);
    for (; next < end; next++) order.push(next);
    first = -1;
  };
  texts.forEach((text, i) => {
    const hasLetter = /\p{L}/u.test(text);
    if (hasLetter ? isRightToLeft(text) !== isLineRightToLeft : first >= 0 && /\d/.test(text)) {
      if (first < 0) {
        closeAt(i);
        first = i;
      }
      next = i + 1;
    } else if (hasLetter) closeAt(i + 1);
  });
  closeAt(texts.length);
  return isLineRightToLeft ? order.reverse() : order;
}

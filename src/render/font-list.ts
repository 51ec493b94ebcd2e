import { familyNames, GENERIC_FAMILIES } from '../measure/font-family';

/** For fonts that few systems have: a font of the same widths that every system has, or knows a stand-in for. */
const SAME_WIDTHS = new Map([
  ['helvetica', 'Arial'],
  ['arialmt', 'Arial'],
  ['arial mt', 'Arial'],
  ['times', 'Times New Roman'],
  ['times-roman', 'Times New Roman'],
  ['courier', 'Courier New'],
]);

/**
 * A CSS family list to paint with. Where its first choice is missing, rsvg takes the generic family at the end of the list,
 * whose widths are not the measured ones. So a font of the same widths comes second.
 */
export function fontListFor(list: string): string {
  const [first, ...others] = familyNames(list);
  const standIn = SAME_WIDTHS.get(first);
  const needsIt = others.some((name) => GENERIC_FAMILIES.includes(name)) && others[0] !== standIn?.toLowerCase();
  return standIn && needsIt ? list.replace(',', `, ${standIn},`) : list;
}

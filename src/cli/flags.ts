// Every flag of the command, once: the parser and the help are both made from this.
import { FORMATS } from './recognize';

/** `value` names the flag's value in the help. A flag without one is a switch. */
export type Flag = { help: string; value?: string; short?: string; multiple?: boolean };
export type Flags = Record<string, Flag>;

export const GENERAL: Flags = {
  output: { short: 'o', value: 'FILE', help: 'Replace FILE, atomically, instead of printing' },
  quiet: { short: 'q', help: 'Print no summary, progress or warnings' },
  help: { short: 'h', help: 'Show this help' },
  version: { short: 'v', help: 'Show the version' },
};

export const INPUT: Flags = {
  from: { value: 'FORMAT', help: `${FORMATS.join(', ')} (default: by content)` },
  engine: { short: 'K', value: 'NAME', help: "Graphviz's layout for DOT source, such as neato (default dot)" },
  'node-labels': { help: 'Count labels outside nodes as labels too: Graphviz, ELK and yEd' },
  'no-node-labels': { help: "Leave the labels of BPMN's events, gateways and data where they are" },
  page: { value: 'PAGE', help: 'Only this page of draw.io or BPMN, by number or name (default: all)' },
  encoding: { value: 'NAME', help: 'Of a file with no byte-order mark (default: utf-8)' },
};

export const TEXT: Flags = {
  'font-family': { value: 'LIST', help: 'A CSS family list' },
  'font-size': { value: 'SIZE', help: 'Pixels, or a CSS length such as 10pt (default 12)' },
  padding: { value: 'PX', help: 'Round the text: one to four lengths, as in CSS (default 0)' },
  'max-width': { value: 'PX', help: 'Wrap text to this width' },
  'max-lines': { value: 'N', help: 'Cut off text after this many lines' },
};

export const FONTS: Flags = {
  font: { value: 'FILE', multiple: true, help: 'Measure with this TTF, OTF, WOFF or WOFF2 file; may be repeated' },
};

export const PLACEMENT: Flags = {
  to: { value: 'FORMAT', help: "layout, svg, scene, or dot for Graphviz (default: the input's)" },
  effort: { value: 'LEVEL', help: 'fast, balanced or thorough (default balanced)' },
  previous: { value: 'FILE', help: 'Start from this layout or earlier result, and move little' },
  fresh: { help: "Do not start from the input's own positions" },
  model: { value: 'MODEL', help: "A label model's type or JSON, for labels that name none" },
};

export const PREFERENCES: Flags = {
  along: { value: 'SHARE', help: 'The wanted place, from 0 at the source to 1 at the target' },
  side: { value: 'SIDE', help: 'on, beside, left, right, above or below (default beside)' },
  'strict-side': { help: 'Keep that side even if the label then collides' },
  distance: { value: 'PX', help: 'From an edge to a label beside it (default 4)' },
  clearance: { value: 'PX', help: 'The free space wanted round a label (default 2)' },
  rotate: { value: 'WHEN', help: 'Turn labels along edges: never, auto or always (default never)' },
  bend: { help: 'Bend text along its edge' },
  rewrap: { help: 'Try other line breaks where that helps' },
  hide: { help: 'Hide the least important labels so that none overlap' },
  leader: { help: 'Let a label with no room go further away, with a line to its owner' },
  'no-background': { help: 'Labels are drawn with no background, so keep them off their edges' },
  weight: { value: 'COST=N', multiple: true, help: 'Multiply one cost, as in --weight edge=2; may be repeated' },
};

export const SVG: Flags = {
  theme: { value: 'THEME', help: 'light or dark (default light)' },
  background: { value: 'COLOR', help: "A CSS colour, or none (default: the theme's)" },
  'label-background': { value: 'WHEN', help: 'on-edge, always or never (default on-edge)' },
  margin: { value: 'PX', help: 'One to four lengths, as in CSS (default 12)' },
  scale: { value: 'FACTOR', help: 'Default 1' },
  width: { value: 'PX', help: 'Scale the picture to this width' },
  height: { value: 'PX', help: 'Scale the picture to this height' },
  crop: { value: 'RECT', help: "Show only this part: 'X Y WIDTH HEIGHT'" },
  css: { value: 'FILE', help: 'Embed this style sheet' },
  outlines: { help: 'Draw text as paths, so that no font is needed to see it; needs --font' },
  debug: { help: 'Show candidates and remaining collisions' },
};

export const REPORT: Flags = {
  json: { help: 'Print the account of every label as JSON' },
  all: { help: 'List the labels that are fine too' },
  'fail-on': { value: 'WHAT', help: 'covered, illegible, defects, blemishes or never (default defects)' },
};

export type CommandName = 'place' | 'check';

/** Each command's flags, under the headings of its help. */
export const SECTIONS: Record<CommandName, Record<string, Flags>> = {
  place: {
    Placement: PLACEMENT,
    'Preferences, for edges and labels that have none of their own': PREFERENCES,
    'With --to svg': SVG,
    'Text, for scenes': { ...TEXT, ...FONTS },
    Input: INPUT,
    General: GENERAL,
  },
  check: { Report: REPORT, 'Preferences, as they were given to place': PREFERENCES, Input: INPUT, General: GENERAL },
};

export function flagsOf(command: CommandName): Flags {
  return Object.assign({}, ...Object.values(SECTIONS[command]));
}

import { type CommandName, type Flags, SECTIONS } from './flags';

const USAGE: Record<CommandName, string> = {
  place: `Usage: edgelabel place FILE|- [options]

Moves the edge labels of a diagram clear of nodes, edges and each other, and prints the
diagram in its own format. For a scene it prints the layout, and for DOT Graphviz's SVG.`,
  check: `Usage: edgelabel check FILE|- [LAYOUT] [options]

Says what is wrong with each label, at its position in LAYOUT or else in FILE itself.`,
};

const FOOTER = `FILE is a scene, DOT source, an SVG saved by Graphviz or Mermaid, the JSON of dagre, ELK,
Graphviz or React Flow, the GraphML of yEd, a draw.io file or BPMN. - is standard input.

Exit status: 0 success, 1 check found defects, 2 wrong input or usage, 3 internal error.`;

const EXAMPLES = `Examples:
  edgelabel place scene.json --to svg -o diagram.svg
  edgelabel place drawing.graphml -o drawing.graphml
  edgelabel place graph.gv -o graph.svg
  edgelabel place mermaid.svg -o mermaid.svg
  edgelabel check scene.json layout.json`;

/** The help of one command, or of both. A section that they share is shown once, at the end. */
export function helpText(command?: CommandName): string {
  const parts = command ? [USAGE[command], ...sectionsOf(SECTIONS[command])] : helpOfBoth();
  return `${[...parts, FOOTER, EXAMPLES].join('\n\n')}\n`;
}

function helpOfBoth(): string[] {
  const { place, check } = SECTIONS;
  const where = (sections: Record<string, Flags>, keep: (title: string) => boolean): string[] =>
    sectionsOf(Object.fromEntries(Object.entries(sections).filter(([title]) => keep(title))));
  return [
    USAGE.place,
    ...where(place, (title) => !(title in check)),
    USAGE.check,
    ...where(check, (title) => !(title in place)),
    'Both commands take these options.',
    ...where(check, (title) => title in place),
  ];
}

function sectionsOf(sections: Record<string, Flags>): string[] {
  return Object.entries(sections).map(([title, flags]) => {
    const rows = Object.entries(flags).map(([name, { short, value, help }]) => {
      const usage = `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`;
      return `  ${usage.padEnd(25)}${help}`;
    });
    return [`${title}:`, ...rows].join('\n');
  });
}

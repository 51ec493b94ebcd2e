/** An SVG of Graphviz without its frame, and without the coordinates of what each edge draws from its first label on. */
export function withoutPositions(svg: string): string {
  const blank = (markup: string) => markup.replace(/ (x|y|points)="[^"]*"| transform="translate[^"]*"/g, '');
  return svg
    .replace(/<svg [^>]*>/, (tag) => tag.replace(/(width|height|viewBox)="[^"]*"/g, '$1'))
    .replace(
      /(class="graph"[^>]*>\s*(?:<title>.*<\/title>\s*)?)(<polygon [^>]*>)/,
      (_, start, canvas) => start + blank(canvas),
    )
    .split(/(?=<g id="[^"]*" class=")/)
    .map((group) => {
      // A label starts with its text, or with the rectangles of a table.
      const label = group.search(/<text |<polygon [^>]*points="([-\d.]+),([-\d.]+) \1,([-\d.]+) ([-\d.]+),\3 \4,\2 /);
      return /^<g id="[^"]*" class="edge/.test(group) && label > 0
        ? group.slice(0, label) + blank(group.slice(label))
        : group;
    })
    .join('');
}

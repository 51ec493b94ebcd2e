// The parser of svgpath, without the transforms that make up most of that library.
declare module 'svgpath/lib/path_parse.js' {
  /** `err` is empty for sound data. Each segment has one command's numbers, also where the data repeats them. */
  export default function parsePath(data: string): { err: string; segments: [string, ...number[]][] };
}

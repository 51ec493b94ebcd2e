// The build reads these files as text.
declare module '*.gv' {
  const source: string;
  export default source;
}

declare module '*.mmd' {
  const source: string;
  export default source;
}

/** Whether a web font that the text needs has not arrived, so that a stand-in is measured. `font` is CSS shorthand. */
export function isLoading(font: string, text: string): boolean {
  const fonts = globalThis.document?.fonts ?? (globalThis as { fonts?: FontFaceSet }).fonts;
  return fonts?.check(font, text) === false;
}

/** An editor is read again and again, and each of its warnings is worth giving once. */
export function warnOnce(
  onWarning = (message: string): void => console.warn(`edgelabel: ${message}`),
): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message)) onWarning(message);
    given.add(message);
  };
}

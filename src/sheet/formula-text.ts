/** A text as a formula spells it. */
export function text(literal: string): string {
  return `"${literal.replaceAll('"', '""')}"`;
}

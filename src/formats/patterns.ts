/**
 * One pattern for several kinds of text, tried in order. The names are for the reader.
 * Groups are numbered across all the parts, and only the flags given here count.
 */
export function anyOf(kinds: Readonly<Record<string, RegExp | string>>, flags = ""): RegExp {
  const sources = Object.values(kinds).map((kind) => (typeof kind === "string" ? kind : kind.source));
  return new RegExp(sources.join("|"), flags);
}

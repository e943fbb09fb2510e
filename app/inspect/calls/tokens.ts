// Splits C, C++, C#, JavaScript or Python into tokens, and finds brackets and lines.

/** A stretch of the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  /** A name includes its qualifiers: `window.innerWidth`, `glm::pi`. */
  readonly kind: 'name' | 'number' | 'string' | 'symbol';
  readonly text: string;
  readonly startsLine: boolean;
}

const WORD = String.raw`[\p{L}_$][\p{L}\d_$]*`;
const TOKEN = new RegExp(
  [
    String.raw`(?<skip>\\\n|[^\S\n]+|\/\*[^]*?(?:\*\/|$)|\/\/.*|#(?![ \t]*define\b).*)`,
    String.raw`(?<name>${WORD}(?:(?:\??\.|::|->)${WORD})*)`,
    String.raw`(?<number>(?:\d(?:['_]?\d)*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\w*)`,
    String.raw`(?<string>"[^"\n]{0,200}"|'[^'\n]{0,200}')`,
    String.raw`\*\*|[-+*/=!<>]=|=>|\+\+|--|[^]`,
  ].join('|'),
  'gu',
);
const PYTHON_TOKEN = new RegExp(String.raw`\/\/|${TOKEN.source}`, 'gu');

/** In Python `//` divides; elsewhere it starts a comment. */
export function tokenise(text: string, inPython = false): Token[] {
  const tokens: Token[] = [];
  let startsLine = true;
  for (const { 0: found, index, groups = {} } of text.matchAll(inPython ? PYTHON_TOKEN : TOKEN)) {
    if (found === '\n') startsLine = true;
    if (found === '\n' || groups.skip) continue;
    const kind = (['name', 'number', 'string'] as const).find((each) => groups[each]) ?? 'symbol';
    tokens.push({ kind, text: found, start: index, end: index + found.length, startsLine });
    startsLine = false;
  }
  return tokens;
}

/** How a token changes the depth of brackets. */
export const nesting = ({ text }: Token): number =>
  /^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0;

/** `perspective` from `glm::perspective`. */
export const lastPart = (name: string): string => name.split(/[.:>]/).at(-1) ?? name;

export const spanOf = (tokens: readonly Token[]): Span => ({
  start: tokens[0]?.start ?? 0,
  end: tokens.at(-1)?.end ?? 0,
});

export const textOf = (text: string, { start, end }: Span): string => text.slice(start, end);

/** For quoting in a message. */
export function excerpt(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

export interface Replacement extends Span {
  readonly text: string;
}

/** The whole lines that `span` touches, with the replacements made. */
export function mendedLines(text: string, span: Span, replacements: readonly Replacement[]): string {
  let from = span.start === 0 ? 0 : text.lastIndexOf('\n', span.start - 1) + 1;
  const lineEnd = text.indexOf('\n', span.end);
  let result = '';
  for (const replacement of replacements.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(from, replacement.start) + replacement.text;
    from = replacement.end;
  }
  return (result + text.slice(from, lineEnd < 0 ? undefined : lineEnd)).trim();
}

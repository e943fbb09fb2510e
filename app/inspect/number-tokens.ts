// Splits printed text into numbers, words and punctuation, whatever printed it.
import { InputError } from '../math/input-error';
import { withoutComments } from './source-text';

export type Token =
  | { readonly kind: 'number' | 'notFinite' | 'word' | 'mark'; readonly text: string; readonly line: number }
  | Group;

export interface Group {
  readonly kind: 'group';
  /** The opening bracket. */
  readonly text: string;
  readonly line: number;
  readonly tokens: Token[];
}

/** Rewrites LaTeX's markup as plain arithmetic, with a line for each row. */
function withoutLatex(text: string): string {
  if (!text.includes('\\')) return text;
  let plain = text
    .replace(
      /\\(?:begin|end)\s?\{[\w*]{1,20}\}(?:\s?[[{][clr| ]{1,20}[\]}])?|\\(?:text)?color\{\w{1,20}\}/g,
      ' ',
    )
    .replace(/\\(?:left|right)\b\s?(?:\\?[[\]{}|.])?|\\(?:approx|displaystyle|quad)\b|\$/g, ' ')
    .replace(/\\\\(?:\[[\w.]{1,10}\])?|\\cr\b|\\n(?![a-z])/g, '\n')
    .replace(/\\[,;:! t](?![a-z])/g, ' ')
    .replaceAll('{,}', ',')
    .replace(/\\[dt]?frac\s?(\d)\s?(\d)/g, '$1/$2')
    .replace(/\\(?:times|cdot)\b/g, '*')
    .replaceAll('\\infty', '∞')
    .replace(/\\(sqrt|pi)/g, (_, name: string, at: number, all: string) =>
      /\d ?$/.test(all.slice(Math.max(0, at - 2), at)) ? `*${name}` : name,
    );
  plain = plain
    .replace(/\\[dt]?frac\s?/g, '')
    .replace(/\}\s?\{/g, (gap) => (/\\[dt]?frac/.test(text) ? ')/(' : gap));
  return plain.replaceAll('{', '(').replaceAll('}', ')');
}

/** Commas are decimal marks if they only ever stand alone between digits, and no point does that job. */
function withDecimalPoints(source: string): { text: string; hadCommas: boolean } {
  const text = source.replace(/"(-?\d{1,20}),(\d{1,20}(?:e[-+]?\d{1,3})?)"/gi, '"$1.$2"');
  const numerals = text.replace(/\b\d{1,2}:\d\d:\d\d[.,]\d+|\d{1,2}\.\d{1,2}\.\d{4}/g, '');
  if (!/\d,\d/.test(numerals) || /\d\.\d|\d,-|\d,[^\s,;]{1,40},\S/.test(numerals))
    return { text, hadCommas: text !== source };
  const [grouped] = /(?<![\d,])[1-9]\d{0,2},\d{3}(?![\de])/i.exec(numerals) ?? [];
  if (grouped && !/(?<!\d)0,\d|\d,(?:\d{1,2}|\d{4,})(?!\d)/.test(numerals))
    throw new InputError(
      `“${grouped}” could mean ${grouped.replace(',', '')} or ${grouped.replace(',', '.')}. Write it as one of those.`,
    );
  return { text: text.replace(/(?<=\d),(?=\d)/g, '.'), hadCommas: true };
}

const PATTERNS = {
  // Times, dates, source positions and sizes hold digits, but are no entries.
  noise:
    /\d{1,2}:\d\d:\d\d(?:\.\d+)?|\d{4}-\d\d-\d\dT?|\d{1,2}[./]\d{1,2}[./]\d{4}|[\w-]{1,40}\.[a-z]{1,4}(?::\d+)+|4 ?[x*] ?4\b|# [^\n]*/,
  notFinite: /1\.#[a-z]+\d*|#(?:div\/0|num|value|zahl)!|(?:nan(?:\(\w{1,5}\))?|inf(?:inity)?|null)\b|∞/,
  number: /(?:\d+(?:\.(?!\.\.)\d*)?|\.\d+)(?:[ed][-+]?\d+)?(?=(?:_?f(?:32|64|0)?|[dhl])?(?![\w]))/,
  word: /[\p{L}\d_$]+(?:\.[\p{L}_][\w]*)*/u,
  mark: /\.{3}|\/\/|[-+*/^,;:=&()[\]{}\n√]/,
};

const SCANNER = new RegExp(
  Object.entries(PATTERNS)
    .map(
      ([name, { source }]) => `(?<${name}>${source})${name === 'number' ? '(?:_?f(?:32|64|0)?|[dhl])?' : ''}`,
    )
    .join('|'),
  'giu',
);

/** `text` is plain text. Brackets need not balance. */
export function tokenise(source: string): { root: Group; hadDecimalCommas: boolean } {
  const { text, hadCommas } = withDecimalPoints(withoutLatex(withoutComments(source)));
  const root: Group = { kind: 'group', text: '', line: 0, tokens: [] };
  const open = [root];
  let line = 0;
  for (const { groups = {} } of text.matchAll(SCANNER)) {
    const { tokens } = open.at(-1) ?? root;
    const { noise, notFinite, number, word, mark = '' } = groups;
    if (noise ?? word) tokens.push({ kind: 'word', text: word ?? '', line });
    else if (notFinite) tokens.push({ kind: 'notFinite', text: notFinite, line });
    else if (number) tokens.push({ kind: 'number', text: number.replace(/d/i, 'e'), line });
    else if ('([{'.includes(mark)) {
      const group: Group = { kind: 'group', text: mark, line, tokens: [] };
      tokens.push(group);
      open.push(group);
    } else if (')]}'.includes(mark)) open.length = Math.max(1, open.length - 1);
    else tokens.push({ kind: 'mark', text: mark === '//' ? '/' : mark, line });
    if (mark === '\n') line++;
  }
  return { root, hadDecimalCommas: hadCommas };
}

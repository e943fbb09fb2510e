// Finds the values among the tokens: each with its label, its line and the brackets around it.
import type { Group, Token } from './number-tokens';

export interface Item {
  /** Arithmetic, or the spelling of a NaN or an infinity. */
  readonly text: string;
  readonly isFinite: boolean;
  /** What stood directly before it: `M11`, `byteLength`, `3`. */
  readonly label: string;
  readonly line: number;
  /** Outermost first. */
  readonly groups: readonly Group[];
}

export interface Found {
  readonly items: Item[];
  /** A factor printed above the rest, as MATLAB does. */
  factor: string | null;
  isCutShort: boolean;
  readonly linesWithWords: Set<number>;
}

const FUNCTIONS = /^(?:math\.|np\.)?(sqrt|sin|cos|tan|cot|atan|radians)f?$/i;
const PI = /^(?:math\.|np\.|m_)?(?:pi|π)$/i;

const isMark = (token: Token | undefined, marks: string): boolean =>
  token?.kind === 'mark' && marks.includes(token.text);

type Piece = { text: string; next: number } | null;

function operandAt(tokens: readonly Token[], at: number): Piece {
  const token = tokens[at];
  if (token?.kind === 'number') return { text: token.text, next: at + 1 };
  if (token?.kind === 'group') {
    const inner = token.text === '(' ? arithmeticAt(token.tokens, 0, '+-*/^') : null;
    if (inner?.next !== token.tokens.length) return null;
    return { text: /^[\d.]+$/.test(inner.text) ? inner.text : `(${inner.text})`, next: at + 1 };
  }
  if (token?.kind === 'word' && PI.test(token.text)) return { text: 'pi', next: at + 1 };
  const name = token?.text === '√' ? 'sqrt' : FUNCTIONS.exec(token?.text ?? '')?.[1];
  const argument =
    name && tokens[at + 1]?.kind !== 'word' && tokens[at + 1]?.kind !== 'mark' && operandAt(tokens, at + 1);
  return argument ? { text: `${name.toLowerCase()}(${argument.text})`, next: argument.next } : null;
}

function signedAt(tokens: readonly Token[], at: number): Piece {
  if (!isMark(tokens[at], '+-')) return operandAt(tokens, at);
  const operand = operandAt(tokens, at + 1);
  return operand && { ...operand, text: (tokens[at]?.text === '-' ? '-' : '') + operand.text };
}

/** Outside brackets a sign starts a new entry, so `operators` leaves out + and − there. */
function arithmeticAt(tokens: readonly Token[], at: number, operators: string): Piece {
  let piece = signedAt(tokens, at);
  while (piece && isMark(tokens[piece.next], operators)) {
    const right = signedAt(tokens, piece.next + 1);
    if (!right) break;
    piece = { text: piece.text + tokens[piece.next]?.text + right.text, next: right.next };
  }
  return piece;
}

/** `[16]`, `[0]`, and R's `[1,]` and `[,1]`. */
function indexIn(token: Token): string | null {
  if (token.kind !== 'group' || token.text !== '[' || token.tokens.length > 2) return null;
  const text = token.tokens.map((inner) => inner.text).join('');
  return /^,?\d+,?$/.test(text) ? text.replace(',', '') : null;
}

function collect(group: Group, groups: readonly Group[], found: Found): void {
  const { tokens } = group;
  let label = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    const { line } = token;
    const index = indexIn(token);
    const isSubscript =
      token.kind === 'number'
        ? isMark(tokens[at + 1], ':=')
        : token.kind === 'group' && isMark(tokens[at + 1], '=') && token.tokens.length < 4;
    const piece = index === null && !isSubscript ? arithmeticAt(tokens, at, '*/^') : null;
    if (piece) {
      const isFactor = found.items.length === 0 && isMark(tokens[piece.next], '*');
      if (isFactor) found.factor = piece.text;
      else found.items.push({ text: piece.text, isFinite: true, label, line, groups });
      [at, label] = [piece.next - 1, ''];
    } else if (index !== null) label = (label + index).slice(-40);
    else if (isSubscript)
      label =
        token.kind === 'group'
          ? label.slice(-40) + token.tokens.map(({ text }) => text).join('')
          : token.text;
    else if (token.kind === 'notFinite') {
      found.items.push({ text: token.text, isFinite: false, label, line, groups });
      label = '';
    } else if (token.kind === 'group') {
      collect(token, [...groups, token], found);
      label = '';
    } else if (token.kind === 'word') {
      found.linesWithWords.add(line);
      label = token.text;
    } else if (token.text === '...') found.isCutShort = true;
    else if (isMark(token, ',;&\n')) label = '';
  }
}

export function itemsIn(root: Group): Found {
  const found: Found = { items: [], factor: null, isCutShort: false, linesWithWords: new Set() };
  collect(root, [], found);
  return found;
}

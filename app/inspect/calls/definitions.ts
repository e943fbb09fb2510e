// Finds what each name stands for where it is used. Nothing is calculated until a call needs it.
import { nesting, type Token } from './tokens';
import { typeNamed, type NumberType } from './vocabulary';

export interface Definition {
  readonly name: Token;
  /** Empty if it is declared without a value. */
  readonly tokens: readonly Token[];
  readonly type?: NumberType;
  /** Where the type is written. */
  readonly typeToken?: Token;
  /** A #define, which is pasted in rather than calculated first. */
  readonly isMacro: boolean;
}

export interface Definitions {
  readonly of: (name: Token) => Definition | undefined;
  readonly isDefined: (macro: string) => boolean;
}

const isOperator = (token?: Token): boolean => token?.kind === 'symbol' && '+-*/=?:'.includes(token.text);

/** Where the expression at `from` ends. Without a semicolon, that is the first line end that leaves it whole. */
function endOfExpression(tokens: readonly Token[], from: number): number {
  let depth = 0;
  for (let at = from; ; at++) {
    const token = tokens[at];
    if (!token) return at;
    if (depth === 0 && (token.text === ';' || token.text === ',')) return at;
    if (depth === 0 && token.startsLine && !isOperator(token) && !isOperator(tokens[at - 1])) return at;
    depth += nesting(token);
    // A block, or another assignment: stopping here also keeps the whole scan linear.
    if (depth < 0 || /^(?:[-+*/]?=|=>|;)$/.test(token.text)) return at;
  }
}

function endOfLine(tokens: readonly Token[], from: number): number {
  let at = from;
  while (tokens[at]?.startsLine === false && tokens[at]?.text !== '#') at++;
  return at;
}

/** `const float a{1}` and `float a(1)` hold short expressions; longer ones are taken for a function's parameters. */
function initialiser(tokens: readonly Token[], open: number): readonly Token[] {
  const ahead = tokens.slice(open, open + 32);
  let depth = 0;
  const close = ahead.findIndex((token) => (depth += nesting(token)) === 0);
  return close > 0 && /^[;,]$/.test(ahead[close + 1]?.text ?? '') ? ahead.slice(1, close) : [];
}

/** Reads the definitions that start before token `limit`. */
export function findDefinitions(tokens: readonly Token[], limit: number): Definitions {
  const current = new Map<string, Definition>();
  const bound = new Map<Token, Definition | undefined>();
  const bind = (uses: readonly Token[]): void => {
    for (const use of uses) if (!bound.has(use)) bound.set(use, current.get(use.text));
  };
  // In `int w = 8, h = 6` the type carries over the comma.
  let list: { typeToken?: Token; next: number } = { next: -1 };
  // `if (h == 0) h = 1;` may not run, so afterwards h is not known.
  let isConditional = false;
  // Nor may a block that ends before the call. These are the variables that each open block changes.
  const blocks: Definition[][] = [];
  const forget = (definition: Definition): void => {
    current.set(definition.name.text, { ...definition, tokens: [] });
  };

  for (const [at, name] of tokens.slice(0, limit).entries()) {
    const before = tokens[at - 1];
    if (/^(?:if|else|;|\})$/.test(name.text)) isConditional = name.kind === 'name';
    if (name.text === '{') blocks.push([]);
    if (name.text === '}') blocks.pop()?.forEach(forget);
    if (name.kind !== 'name') continue;
    if (before?.text === 'define' && tokens[at - 2]?.text === '#') {
      const takesArguments = tokens[at + 1]?.text === '(' && tokens[at + 1]?.start === name.end;
      const body = tokens.slice(at + 1, endOfLine(tokens, at + 1));
      // Two #defines of one name stand in the branches of an #if, which is not followed.
      const isRepeated = current.get(name.text)?.isMacro === true;
      if (!takesArguments) current.set(name.text, { name, tokens: isRepeated ? [] : body, isMacro: true });
      continue;
    }
    if (typeNamed(name.text) || (before?.text === ':' && tokens[at - 2]?.kind === 'name')) continue;

    const isAnnotated = tokens[at + 1]?.text === ':' && tokens[at + 3]?.text === '=';
    const operatorAt = at + (isAnnotated ? 3 : 1);
    const operator = tokens[operatorAt];
    const declared =
      before && typeNamed(before.text) ? before : list.next === at ? list.typeToken : undefined;
    const previous = current.get(name.text);
    const typeToken = declared ?? previous?.typeToken;
    let body: readonly Token[] = [];
    let end = at + 1;
    if (operator && /^[-+*/]?=$/.test(operator.text)) {
      end = endOfExpression(tokens, operatorAt + 1);
      body = tokens.slice(operatorAt + 1, end);
      const symbol = (text: string): Token => ({ ...operator, text });
      if (operator.text !== '=')
        body = [name, symbol(operator.text.charAt(0)), symbol('('), ...body, symbol(')')];
      else if (body[0]?.text === '{' && body.at(-1)?.text === '}') body = body.slice(1, -1);
      if (isConditional && previous && !declared) body = [];
      isConditional = false;
    } else if (!declared) {
      // `glfwGetFramebufferSize(window, &w, &h)` overwrites what w held, and so does `w++`.
      const isChanged =
        before?.text === '&' || [before, operator].some((token) => /^(?:\+\+|--)$/.test(token?.text ?? ''));
      if (!previous || previous.isMacro || !isChanged) continue;
    } else if (operator && nesting(operator) > 0) {
      body = initialiser(tokens, operatorAt);
      end = operatorAt + body.length + 2;
    }
    bind(body);
    if (declared && tokens[end]?.text === ',') list = { typeToken, next: end + 1 };
    const type = typeToken && typeNamed(typeToken.text);
    const definition = { name, tokens: body, type, typeToken, isMacro: false };
    current.set(name.text, definition);
    if (previous) blocks.at(-1)?.push(definition);
  }
  return {
    of: (name) => (bound.has(name) ? bound.get(name) : current.get(name.text)),
    isDefined: (macro) => current.get(macro)?.isMacro === true,
  };
}

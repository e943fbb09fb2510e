// A formula is a matrix of expressions. Its LaTeX, its exact values and the GPU's floats all come from it.
import { evaluate, parseExpression, type Expression } from './expression';
import { buildMatrix, four, mapMatrix, type Matrix } from './matrix';
import { equal, isZero, ONE, ZERO, type Real } from './real';
import type { Vec4 } from './vector';

/** The three colour-coded pairs of planes: left/right, bottom/top, near/far. */
export type Pair = 'x' | 'y' | 'z';

export interface SymbolValue {
  readonly tex: string;
  readonly value: Real;
  readonly pair?: Pair;
  readonly isAngle?: boolean;
  /** For a shorthand such as D = d − c_z: what it stands for. */
  readonly definition?: Expression;
}

export type Symbols = Readonly<Record<string, SymbolValue>>;
export type Formula = Matrix<Expression>;

const parsed = new Map<string, Expression>();

/** Parses one of our own formulas, once. */
export function expression(source: string): Expression {
  const result = parsed.get(source) ?? parseExpression(source);
  if (!result) throw new Error(`Malformed formula: ${source}`);
  parsed.set(source, result);
  return result;
}

const parsedRows = new Map<string, Vec4<Expression>>();

function parseRow(source: string): Vec4<Expression> {
  const cells = source.split(',');
  const row = four((column) => expression(cells[column] ?? ''));
  parsedRows.set(source, row);
  return row;
}

/** Four rows, each of four comma-separated expressions. */
export const rows = (...sources: readonly [string, string, string, string]): Formula =>
  four((row) => parsedRows.get(sources[row]) ?? parseRow(sources[row]));

export const translateBy = (x: string, y: string, z: string): Formula =>
  rows(`1,0,0,${x}`, `0,1,0,${y}`, `0,0,1,${z}`, '0,0,0,1');
export const scaleBy = (x: string, y: string, z: string): Formula =>
  rows(`${x},0,0,0`, `0,${y},0,0`, `0,0,${z},0`, '0,0,0,1');

export function symbolNamed(symbols: Symbols, name: string): SymbolValue {
  const symbol = symbols[name];
  if (!symbol) throw new Error(`A formula uses “${name}”, which its convention does not define`);
  return symbol;
}

export const valueOf = (entry: Expression, symbols: Symbols): Real =>
  evaluate(entry, (name) => symbolNamed(symbols, name).value);
export const valuesOf = (formula: Formula, symbols: Symbols): Matrix =>
  mapMatrix(formula, (entry) => valueOf(entry, symbols));

/** Adds shorthands, each defined in terms of the symbols before it. */
export function withShorthands(
  symbols: Symbols,
  shorthands: Record<string, readonly [tex: string, definition: string, pair?: Pair]>,
): Symbols {
  const all = { ...symbols };
  for (const [name, [tex, source, pair]] of Object.entries(shorthands)) {
    const definition = expression(source);
    all[name] = { tex, pair, definition, value: valueOf(definition, all) };
  }
  return all;
}

const isNothing = (e: Expression): boolean => e.kind === 'number' && isZero(e.value);
const isUnit = (e: Expression): boolean => e.kind === 'number' && equal(e.value, ONE);
const negated = (operand: Expression): Expression => ({ kind: 'negate', operand });

/** Splits off a leading minus sign, so that it can be written in front of a whole term. */
export function withoutSign(e: Expression): { negative: boolean; rest: Expression } {
  if (e.kind === 'negate') return { negative: true, rest: e.operand };
  if (e.kind !== 'binary' || (e.operator !== '*' && e.operator !== '/')) return { negative: false, rest: e };
  const { negative, rest } = withoutSign(e.left);
  return { negative, rest: { ...e, left: rest } };
}

function productOf(a: Expression, b: Expression): Expression {
  if (isNothing(a) || isUnit(b)) return a;
  if (isNothing(b) || isUnit(a)) return b;
  const [left, right] = [withoutSign(a), withoutSign(b)];
  const size: Expression = { kind: 'binary', operator: '*', left: left.rest, right: right.rest };
  return left.negative === right.negative ? size : negated(size);
}

function sumOf(left: Expression, right: Expression): Expression {
  if (isNothing(left)) return right;
  if (isNothing(right)) return left;
  const { negative, rest } = withoutSign(right);
  return { kind: 'binary', operator: negative ? '-' : '+', left, right: rest };
}

/** The symbolic product, with zeros and ones dropped. */
export const multiplyFormulas = (a: Formula, b: Formula): Formula =>
  buildMatrix((row, column) =>
    four((k) => productOf(a[row][k], b[k][column])).reduce(sumOf, { kind: 'number', value: ZERO }),
  );

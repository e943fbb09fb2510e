// A call with its arguments worked out, and the means to write it again with some of them changed.
import { InputError } from '../../math/input-error';
import * as R from '../../math/real';
import type { Real } from '../../math/real';
import { BadValue, Calculator, type Setting, type Truncation } from './calculator';
import type { Candidate } from './candidates';
import { quantity, type Quantity } from './quantity';
import { argumentOf, type Arguments } from './result';
import type { Site } from './site';
import type { Call, Parameter } from './table';
import { excerpt, mendedLines, spanOf, textOf, type Token } from './tokens';

export interface Argument extends Quantity {
  readonly tokens: readonly Token[];
  readonly source: string;
}

export type Changes = Partial<Record<Parameter, string>>;

export interface WrittenCall {
  readonly call: Call;
  readonly site: Site;
  readonly setting: Setting;
  readonly written: Readonly<Partial<Record<Parameter, Argument>>>;
  readonly given: Arguments;
  readonly unknowns: readonly string[];
  readonly isComplete: boolean;
  readonly truncations: readonly Truncation[];
}

export function workOut({ call, arguments: list }: Candidate, site: Site, setting: Setting): WrittenCall {
  const calculator = new Calculator(setting);
  const written: Partial<Record<Parameter, Argument>> = {};
  const given: Partial<Record<Parameter, Real | 'infinite'>> = {};
  for (const [index, name] of call.parameters.entries()) {
    const tokens = list[index];
    if (!tokens) break;
    const source = textOf(setting.text, spanOf(tokens));
    if (source === '') throw new InputError(`The ${name} argument of ${site.name.text} is empty.`);
    if (source === 'undefined' && name in call.defaults) continue;
    try {
      const isNoFar = source === 'null' && name === 'far' && call.allowsInfinite && !call.reversed;
      const result = isNoFar ? quantity('infinite') : calculator.calculate(tokens);
      written[name] = { ...result, tokens, source };
      if (result.value) given[name] = result.value;
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof BadValue) throw error;
      throw new InputError(`The ${name} argument, “${excerpt(source)}”, cannot be read. ${error.message}`);
    }
  }
  const isComplete = Object.values(written).every(({ value }) => value !== null);
  const { unknowns, truncations } = calculator;
  return { call, site, setting, written, given, unknowns: [...unknowns], isComplete, truncations };
}

/** An argument or its default, as a float. NaN if the call has no such parameter. */
export function numberOf({ call, given }: WrittenCall, name: Parameter): number {
  const value = argumentOf(call, given, name);
  return value === 'infinite' ? Infinity : value ? R.toNumber(value) : NaN;
}

/** A number as the call's language needs it: GLM refuses a mixture of floats and doubles. */
export function literalFor({ call, site, setting }: WrittenCall, value: number): string {
  const digits = String(Number(value.toPrecision(7)));
  if (!setting.cFamily) return digits;
  const numbers = site.arguments.flat().filter(({ kind }) => kind === 'number');
  const hasFloats = numbers.some(({ text }) => /f$/i.test(text));
  const hasDoubles = numbers.some(({ text }) => /\.\d*$/.test(text));
  const isFloat = hasFloats || (call.library.id !== 'opengl' && !hasDoubles);
  return digits + (/[.e]/.test(digits) ? '' : '.0') + (isFloat ? 'f' : '');
}

/** The user's own line with these arguments changed. Undefined if one of them is not written there. */
export function rewritten({ written, site, setting }: WrittenCall, changes: Changes): string | undefined {
  const replacements = [];
  for (const [name, text] of Object.entries(changes)) {
    const argument = written[name as Parameter];
    if (!argument) return undefined;
    replacements.push({ ...spanOf(argument.tokens), text });
  }
  return mendedLines(setting.text, site.span, replacements);
}

export function withSwapped(it: WrittenCall, a: Parameter, b: Parameter): string | undefined {
  const [first, second] = [it.written[a], it.written[b]];
  return first && second && rewritten(it, { [a]: second.source, [b]: first.source });
}

/** Moves the nearer plane. A window that is given on that plane grows with it, so that the view stays the same. */
export function withNear(it: WrittenCall, text: string): string | undefined {
  const distance = Number(text.replace(/f$/, ''));
  const near = Number.isFinite(distance) ? literalFor(it, distance) : text;
  if (numberOf(it, 'near') > numberOf(it, 'far')) return rewritten(it, { far: near });
  const changes: Changes = { near };
  const growth = distance / numberOf(it, 'near');
  if (it.call.type === 'perspective' && !it.call.parameters.includes('fovy') && Number.isFinite(growth))
    for (const name of it.call.parameters)
      if (name !== 'near' && name !== 'far') changes[name] = literalFor(it, numberOf(it, name) * growth);
  return rewritten(it, changes);
}

// The types, constants and helpers that people use in arguments. Qualifiers and case are ignored.
import * as R from '../../math/real';
import type { Real } from '../../math/real';
import { lastPart } from './tokens';

export type NumberType = 'int' | 'float';

export function typeNamed(name: string): NumberType | undefined {
  const word = lastPart(name);
  if (/^(?:(?:GL)?(?:float|double)|f32|f64|float(?:32|64)|qreal|Number|parseFloat)$/i.test(word))
    return 'float';
  if (
    /^(?:(?:GL)?u?(?:int|short|long)(?:\d+(?:_t)?)?|unsigned|GLsizei|size_t|[iu](?:16|32|64)|DWORD)$/i.test(
      word,
    )
  )
    return 'int';
  return undefined;
}

/** Unity's screen size is in integers, which is why so many aspects there come out as 1. */
export const typeOfBuiltIn = (name: string): NumberType | undefined =>
  /\bScreen\.(?:width|height)$|\.pixel(?:Width|Height)$/.test(name) ? 'int' : undefined;

const plain = (name: string): string => lastPart(name).toLowerCase().replaceAll('_', '');

/** `radians` counts how often a value was turned into radians: 1 for π/3, 0 for 60, −1 for 180/π. */
export interface Constant {
  readonly value: number;
  readonly radians: number;
}

const DEGREE = Math.PI / 180;
const CONSTANTS: readonly (readonly [RegExp, Constant])[] = [
  [/^(?:m|xm|d3dx|glm|k)?(?:pi[fv]?|π)$/, { value: Math.PI, radians: 1 }],
  [/^(?:m|xm)?(?:tau|twopi|2pi)$/, { value: 2 * Math.PI, radians: 1 }],
  [/^(?:halfpi|mpi2|xmpidiv2|piover2)$/, { value: Math.PI / 2, radians: 1 }],
  [/^(?:quarterpi|mpi4|xmpidiv4|piover4)$/, { value: Math.PI / 4, radians: 1 }],
  [/^deg(?:rees?)?(?:2|to)rad(?:ians?)?$/, { value: DEGREE, radians: 1 }],
  [/^rad(?:ians?)?(?:2|to)deg(?:rees?)?$/, { value: 1 / DEGREE, radians: -1 }],
];

export const constantNamed = (name: string): Constant | undefined =>
  CONSTANTS.find(([pattern]) => pattern.test(plain(name)))?.[1];

export const isInfinity = (name: string): boolean =>
  /^(?:(?:positive)?infinity|inf|hugevalf?|∞)$/.test(plain(name));

export interface Helper {
  readonly arity: number;
  readonly apply: (a: Real, b: Real) => Real;
  /** The result's count of radians, from the first argument's. */
  readonly radians: (count: number) => number;
  readonly keepsIntegers?: boolean;
}

const viaFloats =
  (calculate: (a: number, b: number) => number) =>
  (a: Real, b: Real): Real =>
    R.fromFloat(calculate(R.toNumber(a), R.toNumber(b)));

const RATIO = { arity: 1, radians: () => 0 };
const ANGLE = { arity: 1, radians: () => 1 };
const SAME = { arity: 1, radians: (count: number) => count, keepsIntegers: true };

const HELPERS: readonly (readonly [RegExp, Helper])[] = [
  [
    /^(?:radians|(?:xmconvert|d3dx|deg(?:rees?)?)?(?:to|2)rad(?:ians?)?)$/,
    { arity: 1, apply: R.toRadians, radians: (count) => count + 1 },
  ],
  [
    /^(?:degrees|(?:xmconvert|d3dx|rad(?:ians?)?)?(?:to|2)deg(?:rees?)?)$/,
    { arity: 1, apply: R.toDegrees, radians: (count) => count - 1 },
  ],
  [/^sqrtf?$/, { ...RATIO, apply: R.sqrt }],
  [/^sinf?$/, { ...RATIO, apply: R.sin }],
  [/^cosf?$/, { ...RATIO, apply: R.cos }],
  [/^tanf?$/, { ...RATIO, apply: R.tan }],
  [/^powf?$/, { ...RATIO, arity: 2, apply: R.pow }],
  [/^(?:a|arc)tanf?$/, { ...ANGLE, apply: R.atan }],
  [/^(?:a|arc)tan2f?$/, { ...ANGLE, arity: 2, apply: viaFloats(Math.atan2) }],
  [/^f?absf?$/, { ...SAME, apply: R.abs }],
  [/^f?minf?$/, { ...SAME, arity: 2, apply: (a, b) => (R.compare(a, b) < 0 ? a : b) }],
  [/^f?maxf?$/, { ...SAME, arity: 2, apply: (a, b) => (R.compare(a, b) > 0 ? a : b) }],
];

export const helperNamed = (name: string): Helper | undefined =>
  HELPERS.find(([pattern]) => pattern.test(plain(name)))?.[1];

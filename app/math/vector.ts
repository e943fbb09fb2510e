import { add, div, equal, isZero, mul, real, sqrt, sub, toNumber, type Real } from './real';

export type Vec3<T = Real> = readonly [T, T, T];
export type Vec4<T = Real> = readonly [T, T, T, T];
export type Axis = 0 | 1 | 2;

export const AXES = [0, 1, 2] as const;

export const map3 = <T, U>(v: Vec3<T>, each: (value: T, axis: Axis) => U): Vec3<U> => [
  each(v[0], 0),
  each(v[1], 1),
  each(v[2], 2),
];

export const vec3 = (x: number, y: number, z: number): Vec3 => [real(x), real(y), real(z)];
export const floats = (v: Vec3): Vec3<number> => map3(v, toNumber);
export const withAxis = <T>(v: Vec3<T>, axis: Axis, value: T): Vec3<T> =>
  map3(v, (old, at) => (at === axis ? value : old));

export const plus = (a: Vec3, b: Vec3): Vec3 => map3(a, (x, axis) => add(x, b[axis]));
export const minus = (a: Vec3, b: Vec3): Vec3 => map3(a, (x, axis) => sub(x, b[axis]));
export const times = (v: Vec3, factor: Real): Vec3 => map3(v, (x) => mul(x, factor));
export const dot = (a: Vec3, b: Vec3): Real => map3(a, (x, axis) => mul(x, b[axis])).reduce(add);
export const isZeroVector = (v: Vec3): boolean => v.every(isZero);
export const sameVector = (a: Vec3, b: Vec3): boolean => AXES.every((axis) => equal(a[axis], b[axis]));

export const cross = ([ax, ay, az]: Vec3, [bx, by, bz]: Vec3): Vec3 => [
  sub(mul(ay, bz), mul(az, by)),
  sub(mul(az, bx), mul(ax, bz)),
  sub(mul(ax, by), mul(ay, bx)),
];

export function normalised(v: Vec3): Vec3 {
  const length = sqrt(dot(v, v));
  return map3(v, (x) => div(x, length));
}

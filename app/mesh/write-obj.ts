import { vertexAt, type Geometry } from './triangles';

/** More than single precision holds, because a deep frustum crowds its depths together. */
const DIGITS = 10;

export function objText({ positions, indices }: Geometry, comment: string): string {
  const rows = (keyword: string, values: ArrayLike<number>, written: (value: number) => number): string =>
    Array.from(
      { length: values.length / 3 },
      (_, row) => `${keyword} ${vertexAt(values, row).map(written).join(' ')}\n`,
    ).join('');
  const vertices = rows('v', positions, (value) => Number(value.toPrecision(DIGITS)));
  return `# ${comment}\n${vertices}${rows('f', indices, (index) => index + 1)}`;
}

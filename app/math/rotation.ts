import { mix, type FloatMatrix } from './float';
import { four, INDICES, mapMatrix } from './matrix';
import type { Vec4 } from './vector';

/** The unit quaternion (w, x, y, z) of a rotation, with w ≥ 0. */
function quaternionOf([[a, b, c], [d, e, f], [g, h, i]]: FloatMatrix): Vec4<number> {
  // Each row is the quaternion times one of its own components; the largest is the best conditioned.
  const multiples: FloatMatrix = [
    [1 + a + e + i, h - f, c - g, d - b],
    [h - f, 1 + a - e - i, b + d, c + g],
    [c - g, b + d, 1 - a + e - i, f + h],
    [d - b, c + g, f + h, 1 - a - e + i],
  ];
  const best = multiples[INDICES.reduce((p, q) => (multiples[q][q] > multiples[p][p] ? q : p))];
  const length = Math.hypot(...best) * (best[0] < 0 ? -1 : 1);
  return four((k) => best[k] / length);
}

/** Part of a rigid motion: it turns evenly about one axis and slides in a straight line. */
export function partOfRigidMotion(motion: FloatMatrix, amount: number): FloatMatrix {
  const [cosine, ...axis] = quaternionOf(motion);
  const sine = Math.hypot(...axis);
  const halfAngle = Math.atan2(sine, cosine) * amount;
  const w = Math.cos(halfAngle);
  const [x = 0, y = 0, z = 0] = axis.map((component) =>
    sine === 0 ? 0 : (component / sine) * Math.sin(halfAngle),
  );
  const turn: FloatMatrix = [
    [1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w), 0],
    [2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w), 0],
    [2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y), 0],
    [0, 0, 0, 1],
  ];
  return mapMatrix(turn, (entry, row, column) => (column === 3 ? mix(entry, motion[row][3], amount) : entry));
}

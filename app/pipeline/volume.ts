// The view volume's shape in eye space, in floats, for drawing.
import { mix, type Point } from '../math/float';
import { memoised } from '../math/memo';
import { toNumber } from '../math/real';
import { floats, type Vec4 } from '../math/vector';
import { isPerspective, type Camera, type Plane } from './camera';

export interface Volume extends Readonly<Record<Plane, number>> {
  /** The point at `distance` in front of the eye that projects to (x, y) on the near plane. */
  readonly behindWindow: (x: number, y: number, distance: number) => Point;
  /** Where `point` projects to on the near plane. */
  readonly ontoWindow: (point: Point) => Point;
  /** As `behindWindow`, with `across` and `up` running from 0 to 1 over the window. */
  readonly at: (across: number, up: number, distance: number) => Point;
  /** For each plane, (a, b, c, d) with ax + by + cz + d ≥ 0 on the inside. */
  readonly planes: Readonly<Record<Plane, Vec4<number>>>;
}

export const volumeOf = memoised((camera: Camera): Volume => {
  const [l, r, b] = floats([camera.l, camera.r, camera.b]);
  const [t, n] = [toNumber(camera.t), toNumber(camera.n)];
  const f = camera.infinite ? Infinity : toNumber(camera.f);
  const [dx, dy, dz] = camera.type === 'oblique' ? floats(camera.direction) : [0, 0, -1];
  const perspective = isPerspective(camera);

  // Each projector is window coordinate + slope · (distance − n).
  const slopeX = (x: number): number => (perspective ? x / n : -dx / dz);
  const slopeY = (y: number): number => (perspective ? y / n : -dy / dz);
  const behindWindow = (x: number, y: number, distance: number): Point =>
    perspective
      ? [(x * distance) / n, (y * distance) / n, -distance]
      : [x + slopeX(x) * (distance - n), y + slopeY(y) * (distance - n), -distance];
  const sideX = (x: number, s: number): Vec4<number> => [s, 0, s * slopeX(x), s * (slopeX(x) * n - x)];
  const sideY = (y: number, s: number): Vec4<number> => [0, s, s * slopeY(y), s * (slopeY(y) * n - y)];
  const depthWay = Math.sign(f - n);

  return {
    l,
    r,
    b,
    t,
    n,
    f,
    behindWindow,
    ontoWindow: ([x, y, z]) =>
      perspective ? [(x * n) / -z, (y * n) / -z, -n] : [x + slopeX(0) * (z + n), y + slopeY(0) * (z + n), -n],
    at: (across, up, distance) => behindWindow(mix(l, r, across), mix(b, t, up), distance),
    planes: {
      l: sideX(l, Math.sign(r - l)),
      r: sideX(r, Math.sign(l - r)),
      b: sideY(b, Math.sign(t - b)),
      t: sideY(t, Math.sign(b - t)),
      n: [0, 0, -depthWay, -n * depthWay],
      f: camera.infinite ? [0, 0, 0, 1] : [0, 0, depthWay, f * depthWay],
    },
  };
});

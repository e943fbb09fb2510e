// What each notation does, written out from the specification, with no use of the project's formulas.
import { Matrix4, Vector3 } from 'three';
import { toNumber } from '../../../app/math/real';
import { checkClose } from './harness';

export const FACTS = {
  opengl: { looks: -1, rows: false, depth: [-1, 1], y: 1, origin: 'bottom', centre: 0.5 },
  webgpu: { looks: -1, rows: false, depth: [0, 1], y: 1, origin: 'top', centre: 0.5 },
  vulkan: { looks: -1, rows: false, depth: [0, 1], y: -1, origin: 'top', centre: 0.5 },
  direct3d: { looks: 1, rows: true, depth: [0, 1], y: 1, origin: 'top', centre: 0.5 },
  shirley: { looks: -1, rows: false, depth: [1, -1], y: 1, origin: 'bottom', centre: 0 },
  'hearn-baker': { looks: -1, rows: false, depth: [-1, 1], y: 1, origin: 'bottom', centre: 0.5 },
  slater: { looks: 1, rows: true, depth: [0, 1], y: 1, origin: 'bottom', centre: 0.5 },
};

export function planesOf({ camera }) {
  const [n, f] = [toNumber(camera.n), toNumber(camera.f)];
  if (!camera.fov)
    return {
      l: toNumber(camera.l),
      r: toNumber(camera.r),
      b: toNumber(camera.b),
      t: toNumber(camera.t),
      n,
      f,
    };
  const t = n * Math.tan((toNumber(camera.fov.fovyDegrees) * Math.PI) / 360);
  const r = t * toNumber(camera.fov.aspect);
  return { l: -r, r, b: -t, t, n, f };
}

/** three.js's NDC for a point in right-handed eye space, carried over to the figure's notation. */
export function ndcByThree(figure, eyePoint) {
  const { l, r, b, t, n, f } = planesOf(figure);
  const matrix =
    figure.camera.type === 'perspective'
      ? new Matrix4().makePerspective(l, r, t, b, n, f)
      : new Matrix4().makeOrthographic(l, r, t, b, n, f);
  const { x, y, z } = new Vector3(...eyePoint).applyMatrix4(matrix);
  const { depth, y: up } = FACTS[figure.convention.id];
  return [x, y * up, depth[0] + ((z + 1) / 2) * (depth[1] - depth[0])];
}

/** Checks that 16 displayed entries take the volume's corners where three.js does. The eye is at the origin. */
export function checkCornersLand(figure, entries) {
  const { looks, rows } = FACTS[figure.convention.id];
  const matrix = new Matrix4().fromArray(entries);
  if (!rows) matrix.transpose();
  const { l, r, b, t, n, f } = planesOf(figure);
  for (const distance of [n, f])
    for (const x of [l, r])
      for (const y of [b, t]) {
        const spread = figure.camera.type === 'perspective' ? distance / n : 1;
        const landed = new Vector3(x * spread, y * spread, looks * distance).applyMatrix4(matrix).toArray();
        checkClose(landed, ndcByThree(figure, [x * spread, y * spread, -distance]), 'a corner');
      }
}

export const floats = (values) => values.map(toNumber);

/** The point in the notation's view coordinates, from right-handed eye space, or back. The eye is at the origin. */
export const handed = (figure, [x, y, z]) => [x, y, -FACTS[figure.convention.id].looks * z];

/** Clip coordinates are NDC times the fourth coordinate: the distance, negated by Shirley and over d in Slater. */
export function clipByThree(figure, eyePoint) {
  const scale = { shirley: -1, slater: 1 / planesOf(figure).n }[figure.convention.id] ?? 1;
  const w = -eyePoint[2] * scale;
  return [...ndcByThree(figure, eyePoint).map((value) => value * w), w];
}

export function pixelOf(figure, [x, y]) {
  const { origin, centre, y: up } = FACTS[figure.convention.id];
  const [width, height] = figure.viewport.size;
  const fromBottom = (y * up + 1) / 2;
  return [(width * (x + 1)) / 2, height * (origin === 'bottom' ? fromBottom : 1 - fromBottom)].map(
    (value) => value + centre - 0.5,
  );
}

/** The numbers of the last tuple in a line of LaTeX, as the student reads them. */
export const tupleIn = (tex) =>
  tex
    .split(/=|\\approx/)
    .at(-1)
    .replaceAll(/\\[td]?frac\{(\d+)\}\{(\d+)\}/g, (_, top, bottom) => top / bottom)
    .split(',')
    .map((part) => Number(part.replaceAll(/[^\d.-]/g, '')));

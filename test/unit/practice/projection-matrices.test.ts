import { expect, it } from 'vitest';
import { CONVENTIONS } from '../../../app/conventions';
import { generate } from '../../../app/practice/generate';
import { toNumber } from '../../../app/math/real';
import {
  fieldOfViewMatrix,
  frustumMatrix,
  orthographicMatrix,
} from '../../../app/practice/kinds/projection-matrices';
import { describeKind } from './harness';
import { checkCornersLand } from './second-route';

const cornersLand = ({ figure, answer }) => checkCornersLand(figure, answer.values.map(toNumber));
const COMMON = ['transposed', 'near-far-sign', 'other-convention', 'wrong-order', 'y-not-flipped'];

it.each(CONVENTIONS)('states the angle and the aspect in $name notation', (convention) => {
  const { givens, figure } = generate(fieldOfViewMatrix, 32, convention);
  expect(givens.join()).toContain(`= {${toNumber(figure.camera.fov.fovyDegrees)}}^\\circ`);
  expect(givens.join()).toContain('aspect');
});

describeKind(orthographicMatrix, cornersLand, COMMON);
describeKind(frustumMatrix, cornersLand, [...COMMON, 'diagonal-flip-only']);
describeKind(fieldOfViewMatrix, cornersLand, ['degrees-as-radians', 'fovy-not-halved', 'aspect-inverted']);

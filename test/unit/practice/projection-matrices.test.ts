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

describeKind(orthographicMatrix, cornersLand, COMMON);
describeKind(frustumMatrix, cornersLand, [...COMMON, 'diagonal-flip-only']);
describeKind(fieldOfViewMatrix, cornersLand, ['degrees-as-radians', 'fovy-not-halved', 'aspect-inverted']);

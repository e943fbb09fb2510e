// The habits that sixteen numbers may have been written with. They are finer than the notations: GLM has left-handed −1..1.
import { findConvention } from '../conventions';
import type { Convention } from '../conventions/convention';
import { mapMatrix, type Matrix } from '../math/matrix';
import { neg, sign } from '../math/real';
import { hasPerspective, isUnturned, isUpright } from './decompose';

export interface Dialect extends Pick<Convention, 'id' | 'looks' | 'depthRange' | 'ndcY' | 'wSign'> {
  readonly name: string;
  /** The nearest notation. */
  readonly convention: Convention;
}

const dialectOf = (convention: Convention): Dialect => ({ ...convention, convention });
const named = (id: string): Dialect => dialectOf(findConvention(id) as Convention);

const LEFT_HANDED_GL: Dialect = {
  ...named('direct3d'),
  id: 'left-handed',
  name: 'Left-handed OpenGL',
  depthRange: [-1, 1],
};

/** A negative x scale beside a moved eye may be a camera that has turned round, and not a mirror. */
const mayFaceBackwards = (m: Matrix): boolean => sign(m[0][0]) < 0 && sign(m[3][3]) !== 0;

/** The dialects that the signs in `m` allow, likeliest first. */
export function dialectsFor(m: Matrix): Dialect[] {
  const [isMirrored, isFlipped] = [sign(m[0][0]) < 0, sign(m[1][1]) < 0];
  const rightHanded = isFlipped ? [named('vulkan'), named('opengl')] : [named('opengl'), named('webgpu')];
  const leftHanded = [named('direct3d'), LEFT_HANDED_GL];
  if (!isUnturned(m)) return [named('opengl'), named('webgpu'), named('vulkan'), ...leftHanded];
  if (mayFaceBackwards(m) && !isFlipped) return [...rightHanded, ...leftHanded];
  if (mayFaceBackwards(m) && sign(m[hasPerspective(m) ? 3 : 2][2]) > 0)
    return [named('vulkan'), named('shirley')];
  if (!hasPerspective(m))
    return sign(m[2][2]) * sign(m[3][3]) > 0
      ? [...leftHanded, named('shirley'), named('webgpu')]
      : isFlipped
        ? rightHanded.toReversed()
        : rightHanded;
  if (sign(m[3][2]) < 0) return rightHanded;
  return isMirrored && isFlipped ? [named('shirley')] : leftHanded;
}

/** The hint's dialect, unless the entry that makes w says otherwise. */
export function hintedDialect(m: Matrix, hint: Convention): Dialect | null {
  const contradicts = hasPerspective(m) && isUpright(m) && sign(m[3][2]) !== hint.looks * hint.wSign;
  const isTurned = mayFaceBackwards(m) && hint.wSign > 0 && sign(m[1][1]) < 0 === (hint.ndcY === 'down');
  return contradicts && !isTurned ? null : dialectOf(hint);
}

/** `m` for a right-handed world, with y up and w > 0. */
export function inStandardSigns(m: Matrix, { looks, ndcY, wSign }: Dialect): Matrix {
  const isNegated = wSign < 0 && hasPerspective(m);
  return mapMatrix(m, (entry, row, column) =>
    [isNegated, looks > 0 && column === 2, ndcY === 'down' && row === 1].filter(Boolean).length % 2
      ? neg(entry)
      : entry,
  );
}

// How each library spells a call and a literal.
import { transpose, type Matrix } from '../../math/matrix';
import { LIBRARIES, type Call, type Library } from '../calls/table';
import type { FoundCall } from './find-call';
import { grid } from './grid';
import { doubleNumber, floatNumber, scriptNumber, type Numeral } from './numerals';

export interface LibraryStyle {
  readonly library: Library;
  readonly numeral: Numeral;
  /** For a library that takes radians. */
  readonly radians?: (degrees: string) => string;
  readonly statement: (call: Call, values: readonly string[]) => string;
  /** `m` is for column vectors. */
  readonly literal: (m: Matrix) => string;
  /** What each line of the literal holds, for column vectors. */
  readonly lines: 'row' | 'column';
}

const invoke = ({ library, name }: Call, values: readonly string[]): string =>
  `${library.prefix}${name}(${values.join(', ')});`;

const scriptRadians = (degrees: string): string => `${degrees} * Math.PI / 180`;

function threeStatement(call: Call, values: readonly string[]): string {
  if (!call.takesDepthOptions) return `const camera = ${invoke(call, values)}`;
  const options = [call.depth === 'ZO' && 'THREE.WebGPUCoordinateSystem', call.reversed && 'true'];
  const all = [...values, ...options.filter((option) => option !== false)];
  return `const projection = new THREE.Matrix4().${call.name}(${all.join(', ')});`;
}

export const LIBRARY_STYLES: readonly LibraryStyle[] = [
  {
    library: LIBRARIES.opengl,
    numeral: doubleNumber,
    statement: (call, values) => `glMatrixMode(GL_PROJECTION);\nglLoadIdentity();\n${invoke(call, values)}`,
    literal: (m) =>
      `const GLdouble projection[16] = {${grid(transpose(m), doubleNumber)}};\nglMatrixMode(GL_PROJECTION);\nglLoadMatrixd(projection);`,
    lines: 'column',
  },
  {
    library: LIBRARIES.glm,
    numeral: floatNumber,
    radians: (degrees) => `glm::radians(${degrees})`,
    statement: (call, values) => `glm::mat4 projection = ${invoke(call, values)}`,
    literal: (m) => `glm::mat4 projection(${grid(transpose(m), floatNumber)});`,
    lines: 'column',
  },
  {
    library: LIBRARIES.three,
    numeral: scriptNumber,
    statement: threeStatement,
    literal: (m) => `const projection = new THREE.Matrix4().set(${grid(m, scriptNumber)});`,
    lines: 'row',
  },
  {
    library: LIBRARIES['gl-matrix'],
    numeral: scriptNumber,
    radians: scriptRadians,
    statement: (call, values) => `const projection = ${invoke(call, ['mat4.create()', ...values])}`,
    literal: (m) => `const projection = mat4.fromValues(${grid(transpose(m), scriptNumber)});`,
    lines: 'column',
  },
  {
    library: LIBRARIES['wgpu-matrix'],
    numeral: scriptNumber,
    radians: scriptRadians,
    statement: (call, values) => `const projection = ${invoke(call, values)}`,
    literal: (m) => `const projection = mat4.create(${grid(transpose(m), scriptNumber)});`,
    lines: 'column',
  },
  {
    library: LIBRARIES.directxmath,
    numeral: floatNumber,
    radians: (degrees) => `XMConvertToRadians(${degrees})`,
    statement: (call, values) => `XMMATRIX projection = ${invoke(call, values)}`,
    literal: (m) => `XMMATRIX projection = XMMatrixSet(${grid(transpose(m), floatNumber)});`,
    lines: 'column',
  },
  {
    library: LIBRARIES.unity,
    numeral: floatNumber,
    statement: (call, values) => `Matrix4x4 projection = ${invoke(call, values)}`,
    literal: (m) =>
      `Matrix4x4 projection = new Matrix4x4(${grid(transpose(m), floatNumber, { around: ['new Vector4(', ')'] })});`,
    lines: 'column',
  },
];

export function callCode({ numeral, radians, statement }: LibraryStyle, { call, given }: FoundCall): string {
  const values = call.parameters.map((name) => {
    const value = given[name];
    if (!value) throw new Error(`${call.name} was given no ${name}`);
    if (value === 'infinite') return 'Infinity';
    return name === 'fovy' && radians ? radians(numeral(value)) : numeral(value);
  });
  return statement(call, values);
}

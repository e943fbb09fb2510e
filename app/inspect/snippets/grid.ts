import { mapMatrix, type Matrix } from '../../math/matrix';
import type { Numeral } from './numerals';

interface Layout {
  /** Around each line's numbers. */
  readonly around?: readonly [string, string];
  readonly between?: string;
  readonly lineEnd?: string;
  readonly indent?: string;
}

/** A line for each row of `m`, with the columns aligned, and a line break before and after. */
export function grid(m: Matrix, numeral: Numeral, layout: Layout = {}): string {
  const { around: [before, after] = ['', ''], between = ', ', lineEnd = ',', indent = '  ' } = layout;
  const cells = mapMatrix(m, numeral);
  const aligned = mapMatrix(cells, (cell, _, column) =>
    cell.padStart(Math.max(...cells.map((row) => row[column].length))),
  );
  return `\n${aligned.map((row) => indent + before + row.join(between) + after).join(`${lineEnd}\n`)}\n`;
}

import { memo, type ReactNode } from 'react';
import { useHighlight } from '../controls/use-highlight';
import type { Cell } from './cells';
import { Tex } from './Tex';
import { useJustChanged } from './use-just-changed';

interface Props extends Cell {
  row: number;
  column: number;
  isValue: boolean;
  isSelected: boolean;
  isTabStop: boolean;
  onSelect: (index: number) => void;
}

/** A fraction is as wide as its longer part, plus a sign and margins. Four and five digits share a size, so that neighbours match. */
function lengthOf(spoken: string): number {
  const parts = spoken.replace('−', '').split('/');
  return parts.length > 1 ? Math.min(6, 2 + Math.max(...parts.map(({ length }) => length))) : spoken.length;
}

export const LiveEntry = memo(function LiveEntry(props: Props): ReactNode {
  const { tex, spoken, value, pair, row, column, isValue } = props;
  const ref = useJustChanged<HTMLDivElement>(value);
  const [isLit, lights] = useHighlight(pair);
  const length = lengthOf(spoken);
  return (
    <div
      ref={ref}
      role="gridcell"
      className="entry"
      tabIndex={props.isTabStop ? 0 : -1}
      aria-selected={props.isSelected}
      aria-label={isValue ? spoken : undefined}
      data-row={row}
      data-col={column}
      data-value={value}
      data-pair={pair}
      data-lit={isLit || undefined}
      data-blank={props.isBlank || undefined}
      data-length={
        isValue && length > 5 ? (length > 8 ? 'longest' : length > 6 ? 'longer' : 'long') : undefined
      }
      {...lights}
      onFocus={() => {
        lights.onFocus();
        props.onSelect(4 * row + column);
      }}
    >
      <Tex tex={tex} large silent={isValue} />
    </div>
  );
});

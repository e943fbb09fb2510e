import { memo, type ComponentProps, type ReactNode } from 'react';
import { asDisplayed } from '../../app/pipeline/projection';
import { activeStage, positionOf, timelineOf, type Stage } from '../../app/pipeline/stages';
import type { Figure } from '../../app/state/figure';
import { cellsOf } from '../formula/cells';
import { MatrixTable } from '../formula/MatrixTable';
import { Tex } from '../formula/Tex';
import { useWholeFigure } from '../shell/lab';

const lookOf = ({ label, cells }: ComponentProps<typeof MatrixTable>): string =>
  label + cells.map((row) => row.map(({ tex, isBlank }) => tex + isBlank).join()).join();

/** Most sliders leave most stages as they were. */
const StageMatrix = memo(MatrixTable, (before, now) => lookOf(before) === lookOf(now));

function stageShownIn(figure: Figure): { stage: Stage; isNext: boolean } {
  const timeline = timelineOf(figure);
  const position = positionOf(timeline, figure.warp);
  return { stage: activeStage(timeline, position).stage, isNext: position === 0 };
}

/** The matrix of the stage being played. */
export function StageCard(): ReactNode {
  const figure = useWholeFigure();
  const { stage, isNext } = stageShownIn(figure);
  const cells = cellsOf(stage, figure.form, figure.decimals ? 'decimal' : 'fraction');
  return (
    <figure className="inset stage-card">
      <figcaption>
        <span>
          {isNext ? 'First stage' : 'Stage'}: {stage.label}
        </span>
        <Tex tex={stage.tex} />
      </figcaption>
      <div className="inset-body">
        <StageMatrix
          label={`Matrix of the ${stage.label} stage`}
          cells={asDisplayed(figure.convention, cells)}
        />
      </div>
    </figure>
  );
}

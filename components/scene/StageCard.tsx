import type { ReactNode } from 'react';
import { asDisplayed } from '../../app/pipeline/projection';
import { activeStage, positionOf, timelineOf, type Stage } from '../../app/pipeline/stages';
import type { Figure } from '../../app/state/figure';
import { cellsOf } from '../formula/cells';
import { MatrixTable } from '../formula/MatrixTable';
import { Tex } from '../formula/Tex';
import { useWholeFigure } from '../shell/lab';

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
        <MatrixTable
          label={`Matrix of the ${stage.label} stage`}
          cells={asDisplayed(figure.convention, cells)}
        />
      </div>
    </figure>
  );
}

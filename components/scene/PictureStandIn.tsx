import type { ReactNode } from 'react';
import { traceOf } from '../../app/pipeline/trace';
import { PictureDrawing } from '../diagrams/PictureDrawing';
import { useWholeFigure } from '../shell/lab';
import type { Size } from '../shell/use-size';
import { pictureRectangle, pointInPicture } from './picture-geometry';

export default function PictureStandIn({ room, showsPoint }: { room: Size; showsPoint: boolean }): ReactNode {
  const figure = useWholeFigure();
  const at = showsPoint && traceOf(figure).verdict.kind === 'inside' && pointInPicture(figure);
  return (
    <div className="picture-stand-in" style={pictureRectangle(figure, room)}>
      <PictureDrawing figure={figure} />
      {at && <span style={{ left: `${50 + 50 * at[0]}%`, top: `${50 - 50 * at[1]}%` }} />}
    </div>
  );
}

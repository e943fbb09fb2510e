import { lazy, type ReactNode } from 'react';
import { Contained } from '../shell/Contained';
import { useSize } from '../shell/use-size';
import './scene.css';

const PictureCanvas = lazy(() => import('./PictureCanvas'));
const PictureFrame = lazy(async () => ({ default: (await import('./PictureFrame')).PictureFrame }));

/** What the taught camera sees. It fills its parent. */
export function Picture({ showsPoint = true }: { showsPoint?: boolean }): ReactNode {
  const [ref, size] = useSize();
  const room = { width: Math.floor(size.width), height: Math.floor(size.height) };
  return (
    <figure className="inset picture">
      <figcaption>Camera’s picture</figcaption>
      <div ref={ref} className="inset-body">
        {room.width > 0 && (
          <div className="picture-room" style={room}>
            <Contained name="The picture">
              <PictureCanvas showsPoint={showsPoint} />
              <PictureFrame room={room} showsPoint={showsPoint} />
            </Contained>
          </div>
        )}
      </div>
    </figure>
  );
}

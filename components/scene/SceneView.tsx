import { lazy, type ReactNode } from 'react';
import { Contained } from '../shell/Contained';
import { useSize } from '../shell/use-size';
import './scene.css';

const SceneContents = lazy(() => import('./SceneContents'));

interface Props {
  showsPoint?: boolean;
  isEditable?: boolean;
}

/** The orbitable 3D view. It fills its parent; three.js arrives after the rest of the page. */
export function SceneView({ showsPoint = true, isEditable = true }: Props): ReactNode {
  const [ref, size] = useSize();
  return (
    <div ref={ref} className="scene">
      <Contained name="The 3D view">
        <SceneContents size={size} showsPoint={showsPoint} isEditable={isEditable} />
      </Contained>
    </div>
  );
}

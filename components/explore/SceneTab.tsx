import type { ReactNode } from 'react';
import { FlatView } from '../diagrams/FlatView';
import { Picture } from '../scene/Picture';
import { SceneView } from '../scene/SceneView';
import { StageCard } from '../scene/StageCard';
import { Timeline } from '../scene/Timeline';
import { Contained } from '../shell/Contained';

export function SceneTab(): ReactNode {
  return (
    <>
      <SceneView />
      <Timeline />
      <div className="insets">
        <Picture />
        <Contained name="The side view">
          <FlatView />
        </Contained>
        <Contained name="The stage’s matrix">
          <StageCard />
        </Contained>
      </div>
    </>
  );
}

import type { ReactNode } from 'react';
import { ControlPanel } from '../controls/ControlPanel';
import { MatrixPanel } from '../formula/MatrixPanel';
import { Contained } from '../shell/Contained';
import { Header } from '../shell/Header';
import { Messages } from '../shell/Messages';
import './explore.css';
import { SceneTab } from './SceneTab';
import { TracePanel } from './TracePanel';
import { useExploreLink } from './use-explore-link';

export function ExplorePage(): ReactNode {
  useExploreLink();
  return (
    <div className="explore-page">
      <Header />
      <main>
        <h1 className="visually-hidden">Explore a projection</h1>
        <Messages />
        <div className="explore">
          <div className="explore-side">
            <Contained name="The controls">
              <ControlPanel />
            </Contained>
          </div>
          <div className="card explore-stage">
            <SceneTab />
          </div>
          <div className="explore-side">
            <Contained name="The matrix">
              <MatrixPanel />
            </Contained>
            <Contained name="The traced point">
              <TracePanel />
            </Contained>
          </div>
        </div>
      </main>
    </div>
  );
}

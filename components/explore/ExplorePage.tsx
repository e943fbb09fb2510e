import { lazy, type ReactNode } from 'react';
import { setConvention } from '../../app/state/edits';
import { ControlPanel } from '../controls/ControlPanel';
import { MatrixPanel } from '../formula/MatrixPanel';
import { useMeshDrop } from '../mesh/use-mesh-drop';
import { NotationButton } from '../notation/NotationButton';
import { PresentButton } from '../present/PresentButton';
import { ShareButton } from '../share/ShareButton';
import { Contained } from '../shell/Contained';
import { useDisplay } from '../shell/display';
import { Header } from '../shell/Header';
import { useActions, useFigure } from '../shell/lab';
import { Messages } from '../shell/Messages';
import { useTitle } from '../shell/use-title';
import './explore.css';
import { Desk } from './Desk';
import { TabButtons } from './TabButtons';
import { TracePanel } from './TracePanel';
import { useExploreLink } from './use-explore-link';

const ExplorePresentation = lazy(() => import('../present/ExplorePresentation'));

function Workbench(): ReactNode {
  const showsFormulas = useFigure((figure) => figure.form !== 'values');
  return (
    <div className="explore" data-wide={showsFormulas || undefined}>
      <div className="explore-side">
        <Contained name="The controls">
          <ControlPanel />
        </Contained>
      </div>
      <div className="card explore-stage">
        <Desk />
      </div>
      <div className="explore-side">
        <Contained name="The matrix">
          <MatrixPanel />
        </Contained>
        <Contained name="The traced point">
          <TracePanel />
        </Contained>
        <TabButtons />
      </div>
    </div>
  );
}

export function ExplorePage(): ReactNode {
  const { editOrAlert } = useActions();
  const convention = useFigure((figure) => figure.convention);
  const isPresenting = useDisplay((display) => display.isPresenting);
  useExploreLink();
  useMeshDrop();
  useTitle('Explore');
  return (
    <div className="screen-page">
      <Header share={<ShareButton />}>
        <NotationButton value={convention} onChange={(next) => editOrAlert(setConvention(next))} />
        <PresentButton />
      </Header>
      <main>
        <h1 className="visually-hidden">Explore a projection</h1>
        <Messages />
        {isPresenting ? (
          <Contained name="The presentation">
            <ExplorePresentation />
          </Contained>
        ) : (
          <Workbench />
        )}
      </main>
    </div>
  );
}

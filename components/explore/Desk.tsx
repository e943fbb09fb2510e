import { useEffect, useRef, type ReactNode } from 'react';
import { Contained } from '../shell/Contained';
import { Icon } from '../shell/Icon';
import { useActions, useFigure } from '../shell/lab';
import { SceneTab } from './SceneTab';
import { DESK_TABS } from './tabs';

/** The middle of Explore: the scene, or whatever was asked for in its place. */
export function Desk(): ReactNode {
  const { show } = useActions();
  const tab = useFigure((figure) => figure.tab);
  const desk = useRef<HTMLElement>(null);
  // On a phone the button is a long way from what it opens.
  useEffect(() => {
    if (tab !== 'scene' && document.activeElement?.matches('[data-tab]'))
      desk.current?.querySelector<HTMLElement>('.desk-body')?.focus();
  }, [tab]);
  if (tab === 'scene') return <SceneTab />;

  const { title, Pane } = DESK_TABS[tab];
  function close(): void {
    document.querySelector<HTMLElement>(`[data-tab="${tab}"]`)?.focus({ preventScroll: true });
    show({ tab: 'scene' });
  }
  return (
    <section ref={desk} className="desk" aria-label={title}>
      <div className="row spread desk-title">
        <h2>{title}</h2>
        <button className="quiet" onClick={close}>
          Back to the scene <Icon name="close" />
        </button>
      </div>
      <div key={tab} className="desk-body" tabIndex={0}>
        <Contained name={title}>
          <Pane />
        </Contained>
      </div>
    </section>
  );
}

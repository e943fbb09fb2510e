import { lazy, type ComponentType } from 'react';
import type { Tab } from '../../app/state/figure';

interface DeskTab {
  /** On its button. */
  readonly name: string;
  readonly title: string;
  readonly Pane: ComponentType;
}

/** What can take the scene's place in the middle of Explore. Each loads when first opened. */
export const DESK_TABS: Record<Exclude<Tab, 'scene'>, DeskTab> = {
  working: { name: 'Show working', title: 'Working', Pane: lazy(() => import('../notation/WorkingTab')) },
  chain: { name: 'Chain', title: 'The chain of matrices', Pane: lazy(() => import('../notation/ChainTab')) },
  compare: {
    name: 'Compare',
    title: 'Two notations compared',
    Pane: lazy(() => import('../notation/CompareTab')),
  },
  depth: { name: 'Depth', title: 'Depth precision', Pane: lazy(() => import('../depth/DepthTab')) },
  code: { name: 'Code', title: 'Copy as code', Pane: lazy(() => import('../copy-as/CodeTab')) },
};

import type { ReactNode } from 'react';
import { ExplorePage } from '../explore/ExplorePage';
import { Contained } from './Contained';

export function App(): ReactNode {
  return (
    <Contained name="This page">
      <ExplorePage />
    </Contained>
  );
}

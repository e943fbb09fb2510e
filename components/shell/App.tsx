import { createElement, lazy, type ComponentType, type ReactNode } from 'react';
import { ExplorePage } from '../explore/ExplorePage';
import { Contained } from './Contained';
import { useRoute, type Route } from './route';

const PAGES = new Map<string, ComponentType<{ route: Route }>>([
  ['explore', ExplorePage],
  ['lessons', lazy(() => import('../lessons/LessonsPage'))],
  ['practice', lazy(() => import('../practice/PracticePage'))],
  ['inspect', lazy(() => import('../inspect/InspectPage'))],
]);

const EmbedPage = lazy(() => import('../embed/EmbedPage'));
const NotFound = lazy(() => import('./NotFound'));

export function App(): ReactNode {
  const route = useRoute();
  const [name = 'explore'] = route.path;
  const isEmbedded = name === 'explore' && new URLSearchParams(route.query).get('embed') === '1';

  return (
    <Contained key={name} name="This page" resetKey={route}>
      {createElement(isEmbedded ? EmbedPage : (PAGES.get(name) ?? NotFound), { route })}
    </Contained>
  );
}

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

const NotFound = lazy(() => import('./NotFound'));

export function App(): ReactNode {
  const route = useRoute();
  const [name = 'explore'] = route.path;

  return (
    <Contained key={name} name="This page" resetKey={route}>
      {createElement(PAGES.get(name) ?? NotFound, { route })}
    </Contained>
  );
}

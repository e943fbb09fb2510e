import { useEffect, useState, type ReactNode } from 'react';
import { describeScene } from '../../app/scene/description';
import { useLabStore } from '../shell/lab';

const SETTLE_MS = 400;

/** The scene in words, rewritten once the figure has stopped changing. */
export function SceneDescription({ id }: { id: string }): ReactNode {
  const store = useLabStore();
  const [figure, setFigure] = useState(store.getState().figure);
  useEffect(() => {
    let timer: number | undefined;
    const schedule = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setFigure(store.getState().figure), SETTLE_MS);
    };
    schedule();
    const unsubscribe = store.subscribe(schedule);
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [store]);
  return (
    <p id={id} className="visually-hidden">
      {describeScene(figure, figure.objects)}
    </p>
  );
}

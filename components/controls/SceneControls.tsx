import type { ReactNode } from 'react';
import { refitObjects } from '../../app/state/edits';
import { useActions, useFigure } from '../shell/lab';
import { Checkbox } from './Checkbox';
import { Segmented } from './Segmented';

const OBJECT_NAMES = { cubes: 'Cubes', rails: 'Rails', slices: 'Slices', none: 'None' } as const;

export function SceneControls(): ReactNode {
  const { editOrAlert, show } = useActions();
  const objects = useFigure((figure) => figure.objects);
  const pictureOnNearPlane = useFigure((figure) => figure.pictureOnNearPlane);
  return (
    <>
      <Segmented
        label="Objects"
        options={OBJECT_NAMES}
        value={objects}
        onChange={(next) => editOrAlert((figure) => ({ ...figure, objects: next }))}
      />
      <button onClick={() => editOrAlert(refitObjects)}>Fit the objects to this camera</button>
      <Checkbox checked={pictureOnNearPlane} onChange={(on) => show({ pictureOnNearPlane: on })}>
        Show the picture on the near plane
      </Checkbox>
    </>
  );
}

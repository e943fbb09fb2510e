import { useEffect, type ReactNode } from 'react';
import { reset } from '../../app/state/edits';
import { EXAMPLES, loadExample } from '../../app/state/examples';
import { Icon } from '../shell/Icon';
import { useActions, useLab } from '../shell/lab';

/** Examples, reset, undo and redo. */
export function StartingPoints(): ReactNode {
  const { replace, undo, redo } = useActions();
  const canUndo = useLab((lab) => lab.past.length > 0);
  const canRedo = useLab((lab) => lab.future.length > 0);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      const isTyping = event.target instanceof Element && event.target.matches('input[type=text], textarea');
      if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      (key === 'y' || event.shiftKey ? redo : undo)();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [undo, redo]);

  return (
    <div className="starting-points">
      <select
        aria-label="Examples"
        value=""
        onChange={({ target }) => {
          const example = EXAMPLES.find(({ name }) => name === target.value);
          if (example) replace(loadExample(example));
        }}
      >
        <option value="" disabled>
          Examples
        </option>
        {EXAMPLES.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <button onClick={() => replace(reset)}>Reset</button>
      <button className="quiet" aria-label="Undo" title="Undo" disabled={!canUndo} onClick={undo}>
        <Icon name="undo" />
      </button>
      <button className="quiet" aria-label="Redo" title="Redo" disabled={!canRedo} onClick={redo}>
        <Icon name="redo" />
      </button>
    </div>
  );
}

import { useEffect, useRef, type RefObject } from 'react';

const STANDS_OUT_MS = 1200;

/** Gives the ref's element `data-changed` for a moment after `value` changes, with no render of its own. */
export function useJustChanged<T extends Element>(value: unknown): RefObject<T | null> {
  const element = useRef<T>(null);
  const seen = useRef(value);
  const changedAt = useRef(0);
  useEffect(() => {
    const changed = element.current;
    if (!changed || Object.is(seen.current, value)) return;
    seen.current = value;
    changedAt.current = performance.now();
    if (changed.hasAttribute('data-changed')) return;
    // One timer lasts a whole drag, which is cheaper than a new one at each step.
    const fadeWhenDue = (): void => {
      const left = changedAt.current + STANDS_OUT_MS - performance.now();
      changed.toggleAttribute('data-changed', left > 0);
      if (left > 0) setTimeout(fadeWhenDue, left);
    };
    fadeWhenDue();
  }, [value]);
  return element;
}

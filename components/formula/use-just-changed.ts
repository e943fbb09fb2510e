import { useEffect, useRef, type RefObject } from 'react';

const STANDS_OUT_MS = 1200;

/** Gives the ref's element `data-changed` for a moment after `value` changes, with no render of its own. */
export function useJustChanged<T extends Element>(value: unknown): RefObject<T | null> {
  const element = useRef<T>(null);
  const seen = useRef(value);
  useEffect(() => {
    if (Object.is(seen.current, value)) return undefined;
    seen.current = value;
    element.current?.toggleAttribute('data-changed', true);
    const timer = setTimeout(() => element.current?.removeAttribute('data-changed'), STANDS_OUT_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return element;
}

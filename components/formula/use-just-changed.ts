import { useEffect, useState } from 'react';

const STANDS_OUT_MS = 1200;

/** True for a moment after `value` changes. */
export function useJustChanged(value: unknown): boolean {
  const [seen, setSeen] = useState({ value, isNew: false });
  if (seen.value !== value) setSeen({ value, isNew: true });
  useEffect(() => {
    const timer = seen.isNew
      ? setTimeout(() => setSeen({ ...seen, isNew: false }), STANDS_OUT_MS)
      : undefined;
    return () => clearTimeout(timer);
  }, [seen]);
  return seen.isNew;
}

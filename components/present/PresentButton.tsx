import type { ReactNode } from 'react';

export function PresentButton(): ReactNode {
  return <button>Present</button>;
}

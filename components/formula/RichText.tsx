import type { ReactNode } from 'react';
import { Tex } from './Tex';

/** A sentence of our own, in which `$…$` is LaTeX. Never text that a user typed. */
export const RichText = ({ text }: { text: string }): ReactNode =>
  text.split('$').map((part, index) => (index % 2 ? <Tex key={index} tex={part} /> : part));

// The lessons' part of the saved data: `steps` maps "rails/3" to a status, and `places` holds where the reader was.
import { withEntry, type Sections } from '../state/saved';

export type StepStatus = 'seen' | 'done';

const keyOf = (lesson: string, step: number): string => `${lesson}/${step}`;

export function statusOf(sections: Sections, lesson: string, step: number): StepStatus | null {
  const status = sections.steps?.[keyOf(lesson, step)];
  return status === 'seen' || status === 'done' ? status : null;
}

/** A step that is done stays done. */
export const withStatus =
  (lesson: string, step: number, status: StepStatus) =>
  (sections: Sections): Sections =>
    statusOf(sections, lesson, step) === 'done'
      ? sections
      : withEntry('steps', keyOf(lesson, step), status)(sections);

export const withPlace =
  (lesson: string, step: number) =>
  (sections: Sections): Sections =>
    withEntry('settings', 'lesson', lesson)(withEntry('places', lesson, step)(sections));

/** The step to open `lesson` at. */
export function placeIn(sections: Sections, lesson: string, stepCount: number): number {
  const step = sections.places?.[lesson];
  return typeof step === 'number' && Number.isInteger(step) && step >= 1 && step <= stepCount ? step : 1;
}

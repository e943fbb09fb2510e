/** A problem with what the user gave us. Its message is written to be shown to them. */
export class InputError extends Error {}

/** Runs `action` and returns the message of the InputError it throws, or null. Other errors are bugs and pass on. */
export function problemWith(action: () => unknown): string | null {
  try {
    action();
    return null;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** As `problemWith`, for an action whose value is wanted too. */
export function attempted<T>(action: () => T): { value?: T; problem: string | null } {
  let value: T | undefined;
  const problem = problemWith(() => (value = action()));
  return { value, problem };
}

/** An error as a person should read it: the cause, and no stack trace. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { detail, hint } = error as { detail?: string; hint?: string };
  return [error.message, detail, hint].filter(Boolean).join('\n');
}

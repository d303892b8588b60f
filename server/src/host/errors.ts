/** `refused`: the request was understood and is not allowed. `usage`: the request or configuration is wrong. */
export type FailureKind = 'refused' | 'usage' | 'not-a-workspace';

/** Input that would turn a refusal into a success, for front ends that can ask. */
export interface Retry {
  readonly label: string;
  readonly input: Readonly<Record<string, unknown>>;
}

/** A failure that the user can act on. Anything else that is thrown is a bug. */
export class VersonaError extends Error {
  constructor(
    readonly kind: FailureKind,
    readonly code: string,
    message: string,
    readonly retry?: Retry,
  ) {
    super(message);
  }
}

export function refusal(code: string, message: string, retry?: Retry): VersonaError {
  return new VersonaError('refused', code, message, retry);
}

export function usageError(code: string, message: string): VersonaError {
  return new VersonaError('usage', code, message);
}

/** Whatever was thrown, as a code and a message for the user. */
export function explain(error: unknown): { readonly code: string; readonly message: string } {
  if (error instanceof VersonaError) return { code: error.code, message: error.message };
  if (/^E[A-Z]+$/.test(systemCode(error) ?? '')) return { code: 'system-error', message: messageOf(error) };
  return {
    code: 'internal-error',
    message: `Versona failed unexpectedly (${messageOf(error)}). Please report it.`,
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `ENOENT`-style code of a failed system call. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Undefined where `action` throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

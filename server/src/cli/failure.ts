import { explain, type FailureKind, type Retry, VersonaError } from '../host/errors';
import { SCHEMA_VERSION } from '../operations/execute';
import { flagOf } from './options';
import type { Terminal } from './terminal';

export const EXIT = { done: 0, failed: 1, usage: 2, notAWorkspace: 3, interrupted: 130 } as const;

const STATUSES: Readonly<Record<FailureKind, number>> = {
  refused: EXIT.failed,
  usage: EXIT.usage,
  'not-a-workspace': EXIT.notAWorkspace,
};

export class Interruption extends Error {}

interface Failure {
  readonly code: string;
  readonly message: string;
  readonly status: number;
}

/** Tells the user what was thrown, and gives the exit status. */
export function reportFailure(error: unknown, terminal: Terminal, isJson: boolean): number {
  const { code, message, status } = toFailure(error);
  if (isJson) terminal.printJson({ schema_version: SCHEMA_VERSION, error: { code, message } });
  else terminal.printError((style) => `${style.red(style.bold('error'))}: ${message}`);
  return status;
}

function toFailure(error: unknown): Failure {
  if (error instanceof VersonaError) {
    const message = error.retry ? `${error.message} ${describeRetry(error.retry)}` : error.message;
    return { code: error.code, message, status: STATUSES[error.kind] };
  }
  if (error instanceof Interruption) {
    return { code: 'interrupted', message: 'Interrupted.', status: EXIT.interrupted };
  }
  return { ...explain(error), status: EXIT.failed };
}

function describeRetry({ input }: Retry): string {
  const flags = Object.entries(input).map(([key, value]) =>
    value === true ? flagOf(key) : `${flagOf(key)} ${JSON.stringify(value)}`,
  );
  return `To go ahead, add ${flags.join(' ')}.`;
}

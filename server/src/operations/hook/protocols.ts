/** What Cursor and Claude Code send to a stop hook, and what they take for an answer. */
import * as z from 'zod';
import { decode } from '../../text/encoding';

export interface Stop {
  /** False once a hook has sent the agent back, and when the user or an error ended its turn. */
  readonly maySendBack: boolean;
  /** Where the agent works, the likeliest first. */
  readonly folders: readonly string[];
  readonly transcript?: string;
  sendBack(message: string): object;
}

const eventSchema = z.object({
  hook_event_name: z.string().optional(),
  cwd: z.string().nullish(),
  transcript_path: z.string().nullish(),
  stop_hook_active: z.boolean().optional(),
  status: z.string().optional(),
  loop_count: z.number().optional(),
  workspace_roots: z.array(z.string()).optional(),
});

/** Throws for anything but a stop event. */
export function readStop(bytes: Uint8Array): Stop {
  const event = eventSchema.safeParse(jsonIn(bytes)).data;
  // Cursor also runs the hooks in Claude Code's settings, so only the event says who is asking.
  const isCursor = (event?.loop_count ?? event?.status) !== undefined;
  if (!event || (!isCursor && event.stop_hook_active === undefined && event.hook_event_name !== 'Stop'))
    throw new Error('standard input is not a stop event of Cursor or Claude Code');
  const { cwd, workspace_roots: roots = [], status = 'completed', loop_count: loops = 0 } = event;
  return {
    maySendBack: status === 'completed' && loops === 0 && event.stop_hook_active !== true,
    folders: [...(cwd ? [cwd] : []), ...roots],
    transcript: event.transcript_path ?? undefined,
    sendBack: (message) =>
      isCursor ? { followup_message: message } : { decision: 'block', reason: message },
  };
}

function jsonIn(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decode(bytes)?.text ?? '');
  } catch {
    return undefined;
  }
}

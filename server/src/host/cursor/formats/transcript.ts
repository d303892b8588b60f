/** An agent transcript: a message on each line of a `.jsonl` file, or `user:` and `assistant:` parts of a `.txt`. */
import { MAX_VALUE_BYTES, type Message, type Messages } from '../chat';
import { assistantMessage, readMessages, userMessage } from './message';
import { jsonOf } from './values';

export const SPEAKER_LINE = /^(user|assistant):(?: (.*))?$/;
const ASIDE = /^\[(?:Tool call|Tool result|Thinking)\]/;
const FILE_ARGUMENT = /^\s+(?:path|file_path|target_file): (.+)/;

export function readJsonTranscript(lines: Iterable<string>): Messages {
  return readMessages(parseLines(lines));
}

function* parseLines(lines: Iterable<string>): Generator {
  for (const line of lines) if (line.trim() !== '') yield jsonOf(line);
}

export function* readTextTranscript(lines: Iterable<string>): Generator<Message> {
  let role: string | undefined;
  let part = '';
  let isInQuery = false;
  for (const line of lines) {
    const speaker = isInQuery ? null : SPEAKER_LINE.exec(line);
    if (speaker) {
      if (role) yield toMessage(role, part);
      [role, part] = [speaker[1], speaker[2] ?? ''];
    } else if (part.length < MAX_VALUE_BYTES) part += `\n${line}`;
    if (role === 'user' && line.includes('<user_query>')) isInQuery = true;
    if (line.includes('</user_query>')) isInQuery = false;
  }
  if (role) yield toMessage(role, part);
}

function toMessage(role: string, part: string): Message {
  if (role === 'user') return userMessage(part);
  const lines = part.split('\n');
  const files = lines.flatMap((line) => FILE_ARGUMENT.exec(line)?.[1] ?? []);
  let isAside = false;
  const said = lines.filter((line) => !(isAside = ASIDE.test(line) || (isAside && /^\s/.test(line))));
  return assistantMessage(said.join('\n'), undefined, files);
}

/** One message, as a database's "bubble" or as the `role` and `content` of transcripts and exports. */
import { type Message, UNREADABLE } from '../chat';
import { type Fields, fieldsOf, isFields, itemsOf, jsonOf, pathOf, textOf, timeOf } from './values';

const USER: readonly unknown[] = [1, 'user', 'human'];
const ASSISTANT: readonly unknown[] = [2, 'ai', 'assistant', 'cursor'];
const FILE_KEYS = ['target_file', 'targetFile', 'file_path', 'filePath', 'relativeWorkspacePath', 'path'];
/** Their `path` is a folder to look in. */
const SEARCH_TOOL = /grep|glob|search|list|^ls$/i;
/** What Cursor sends in the user's name. */
const CONTEXT_ONLY = /^\s*<(?:user_info|system_reminder|system_notification|rules|agent_skills)>/;
const STAMP =
  /<timestamp>(?:\w+, )?(\w+ \d\d?, \d{4}),? (\d\d?:\d\d(?::\d\d)?(?:\s[AP]M)?) \(UTC(?:([+-])(\d\d?)(?::(\d\d))?)?\)<\/timestamp>/;

/** Messages of other roles, such as a tool's result, are left out. */
export function* readMessages(values: Iterable<unknown>): Generator<Message | typeof UNREADABLE> {
  for (const value of values) {
    if (!isFields(value)) yield UNREADABLE;
    else {
      const role = value.role ?? fieldsOf(value.message).role ?? value.type;
      if (USER.includes(role)) yield userMessage(wordsOf(value), timeIn(value));
      else if (ASSISTANT.includes(role))
        yield assistantMessage(wordsOf(value), timeIn(value), filesIn(value));
    }
  }
}

/** An agent's prompt is wrapped in context that the user never typed. */
export function userMessage(sent: string, time?: number): Message {
  const [start, end] = [sent.indexOf('<user_query>'), sent.lastIndexOf('</user_query>')];
  if (start < 0 || end < start || !sent.trimStart().startsWith('<'))
    return { role: 'user', text: CONTEXT_ONLY.test(sent) ? '' : sent, time };
  return { role: 'user', text: sent.slice(start + '<user_query>'.length, end), time: time ?? stampIn(sent) };
}

export function assistantMessage(text: string, time?: number, files?: readonly string[]): Message {
  return { role: 'assistant', text: text.replaceAll('[REDACTED]', ''), time, files };
}

function contentOf(message: Fields): unknown {
  return message.content ?? fieldsOf(message.message).content;
}

function wordsOf(message: Fields): string {
  const content = contentOf(message);
  const parts = itemsOf(content)
    .map(fieldsOf)
    .flatMap(({ type, text }) => (type === 'text' ? (textOf(text) ?? []) : []));
  return (
    textOf(message.text, message.rawText, content, parts.join('\n\n'), fieldsOf(message.delegate).a) ??
    typedText(fieldsOf(jsonOf(message.richText ?? message.initText)).root)
  );
}

/** The prompt box stores a tree of paragraphs, mentions and line breaks. */
function typedText(node: unknown, depth = 0): string {
  const { type, text, children } = fieldsOf(node);
  if (typeof text === 'string') return text;
  if (type === 'linebreak' || depth > 20) return '\n';
  return itemsOf(children)
    .map((child) => typedText(child, depth + 1))
    .join(depth === 0 ? '\n' : '');
}

function timeIn(message: Fields): number | undefined {
  return timeOf(message.createdAt, message.timestamp, fieldsOf(message.timingInfo).clientRpcSendTime);
}

function stampIn(sent: string): number | undefined {
  const [, day, clock = '', sign = '+', hours = '0', minutes = '00'] = STAMP.exec(sent) ?? [];
  if (day === undefined) return undefined;
  return timeOf(Date.parse(`${day} ${clock} GMT${sign}${hours.padStart(2, '0')}${minutes}`));
}

function filesIn(message: Fields): string[] {
  const calls = [message.toolFormerData, ...itemsOf(contentOf(message)), ...itemsOf(message.toolCalls)]
    .map(fieldsOf)
    .filter(({ name, toolName }) => !SEARCH_TOOL.test(textOf(name, toolName) ?? ''));
  const named = calls.map(({ rawArgs, params, input, args }) =>
    textOf(
      ...[rawArgs, params, input, args].flatMap((given) => {
        const fields = fieldsOf(jsonOf(given));
        return FILE_KEYS.map((key) => fields[key]);
      }),
    ),
  );
  const edited = itemsOf(message.codeBlocks).map((block) => fieldsOf(block).uri);
  return [...named, ...edited].flatMap((uri) => pathOf(uri) ?? []);
}

import { StringDecoder } from 'node:string_decoder';
import { stripVTControlCharacters } from 'node:util';
import type { Output } from '../host/host';
import type { OutputNotification } from '../protocol';
import { describeSize } from '../text/limits';
import type { Editor } from './editor';

const METHOD: OutputNotification['method'] = 'versona/output';
/** An editor keeps all that it is sent. */
const MAX_SHOWN_BYTES = 4 * 1024 * 1024;
const CUT = `\n… Only the first ${describeSize(MAX_SHOWN_BYTES)} are shown here. The log will hold it all.\n`;

/** Sends the editor what one operation's program prints. */
export function commandOutput(editor: Editor): Output {
  const decoders = { stdout: new StringDecoder(), stderr: new StringDecoder() };
  let shown = 0;
  return async (chunk, stream) => {
    if (shown > MAX_SHOWN_BYTES) return;
    const isFirst = shown === 0;
    shown += chunk.length;
    const text =
      stripVTControlCharacters(decoders[stream].write(chunk)) + (shown > MAX_SHOWN_BYTES ? CUT : '');
    await editor.connection.sendNotification(METHOD, {
      text,
      isFirst,
    } satisfies OutputNotification['params']);
  };
}

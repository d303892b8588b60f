import fs from 'node:fs';
import { MAX_VALUE_BYTES, TOO_LARGE, UnusableSource } from './chat';

const CHUNK_BYTES = 1024 * 1024;

/** Not a link, which could lead anywhere, nor a pipe, which could never end. */
export function isPlainFile(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The first bytes of a file. One that is missing has none. */
export function headOf(path: string, length: number): Buffer {
  const head = Buffer.alloc(length);
  if (!isPlainFile(path)) return head.subarray(0, 0);
  const descriptor = fs.openSync(path, 'r');
  try {
    return head.subarray(0, fs.readSync(descriptor, head, 0, length, 0));
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readText(path: string): string {
  if (fs.statSync(path).size > MAX_VALUE_BYTES) throw new UnusableSource(TOO_LARGE);
  return new TextDecoder(charsetOf(path)).decode(fs.readFileSync(path));
}

/** The lines of a file of any size. One that is too long is cut. */
export function* readLines(path: string): Generator<string> {
  const decoder = new TextDecoder(charsetOf(path));
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const descriptor = fs.openSync(path, 'r');
  try {
    let line = '';
    for (let length; (length = fs.readSync(descriptor, chunk)) > 0;) {
      const [rest = '', ...later] = decoder.decode(chunk.subarray(0, length), { stream: true }).split('\n');
      if (line.length < MAX_VALUE_BYTES) line += rest;
      for (const next of later) {
        yield line.endsWith('\r') ? line.slice(0, -1) : line;
        line = next;
      }
    }
    yield line;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** PowerShell writes UTF-16. */
function charsetOf(path: string): string {
  return headOf(path, 2).toString('hex') === 'fffe' ? 'utf-16le' : 'utf-8';
}

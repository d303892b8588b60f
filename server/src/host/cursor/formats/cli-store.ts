/** The command-line agent's `store.db`: a tree of blobs, whose branches are protobuf and whose leaves are JSON. */
import type { FoundChat } from '../chat';
import { readMessages } from './message';
import { fieldsOf, jsonOf, textOf, timeOf } from './values';

type Blobs = (id: string) => Buffer | undefined;

const ID_BYTES = 32;
const MAX_DEPTH = 100;
/** Protobuf's tag for field 1 with a length, which holds a child's id. */
const CHILD_TAG = 0x0a;
/** The widths of protobuf's fixed-size values, by wire type. */
const FIXED_BYTES: Readonly<Record<number, number>> = { 1: 8, 5: 4 };

export function readCliStore(hexMeta: string, blobs: Blobs, folderName: string): FoundChat {
  const meta = fieldsOf(jsonOf(hexMeta.startsWith('{') ? hexMeta : Buffer.from(hexMeta, 'hex').toString()));
  const [id, root] = [textOf(meta.agentId) ?? folderName, textOf(meta.latestRootBlobId)];
  if (root === undefined) return { id, fault: 'it has no messages' };
  const messages = readMessages(leavesUnder(root, blobs, new Set()));
  return { type: 'cli-store', id, title: textOf(meta.name), time: timeOf(meta.createdAt), messages };
}

/** Equal messages share a blob, so only branches count as seen. */
function* leavesUnder(id: string, blobs: Blobs, seen: Set<string>, depth = 0): Generator {
  const blob = blobs(id);
  if (blob === undefined || blob.toString('latin1', 0, 1) === '{') yield jsonOf(blob?.toString());
  else if (!seen.has(id) && depth < MAX_DEPTH) {
    seen.add(id);
    for (const child of childrenOf(blob)) yield* leavesUnder(child, blobs, seen, depth + 1);
  }
}

function childrenOf(branch: Buffer): string[] {
  const children: string[] = [];
  let at = 0;
  const varint = (): number => {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 0x80) {
      byte = branch[at++] ?? 0;
      value += (byte & 0x7f) * scale;
    }
    return value;
  };
  while (at < branch.length) {
    const tag = varint();
    if (tag % 8 === 0) varint();
    else {
      const length = FIXED_BYTES[tag % 8] ?? varint();
      if (tag === CHILD_TAG && length === ID_BYTES) children.push(branch.toString('hex', at, at + length));
      at += length;
    }
  }
  return children;
}

const MIB = 1024 * 1024;

/** Past a limit, a file gets one finding and is otherwise left unread. */
export const limits = {
  documentBytes: 8 * MIB,
  recordFileBytes: 256 * MIB,
  recordLength: MIB,
  nesting: 100,
  artifactFiles: 100_000,
} as const;

export function maxBytesFor(path: string): number {
  return /\.(jsonl|csv)$/i.test(path) ? limits.recordFileBytes : limits.documentBytes;
}

export function describeSize(bytes: number): string {
  return `${bytes / MIB} MiB`;
}

const MIB = 1024 * 1024;

/** Past a limit, a file gets one finding and is otherwise left unread. */
export const limits = {
  documentBytes: 8 * MIB,
  recordFileBytes: 256 * MIB,
  recordLength: MIB,
  nesting: 100,
  /** Lines, keys and items. Working out positions in YAML takes far longer than in any other format. */
  yamlParts: 50_000,
  /** Of one rule in one file. The last one shown says that there are more. */
  findings: 1000,
  artifactFiles: 100_000,
} as const;

export function maxBytesFor(path: string): number {
  return /\.(jsonl|csv)$/i.test(path) ? limits.recordFileBytes : limits.documentBytes;
}

export function describeSize(bytes: number): string {
  return `${bytes / MIB} MiB`;
}

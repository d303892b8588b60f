/** What the extension-host suite is told. */
export interface HostRun {
  filter: string;
  /** Takes one HostResult a line. A file, because the two editors pass on a console in different ways. */
  resultsFile: string;
}

export interface HostResult {
  name: string;
  outcome: 'passed' | 'failed' | 'skipped';
  error?: string;
}

/** Where a tool differs from its operation in a way that the declaration cannot tell. */
export interface Policy {
  /** Inputs that only change what is printed, besides `format`. */
  readonly presentation?: readonly string[];
  /** Inputs that make a program run later, and so need `--allow-run`. */
  readonly runsLater?: readonly string[];
  /** It only adds files and lines, and replaces none. */
  readonly onlyAdds?: boolean;
}

/** By the operation's name. */
export const POLICIES: Readonly<Record<string, Policy>> = {
  init: { runsLater: ['hooks', 'agents'] },
  report: { presentation: ['all'] },
  health: { presentation: ['all'] },
  intake: { onlyAdds: true },
  'session open': { onlyAdds: true },
  'session spike': { onlyAdds: true },
  'work new': { onlyAdds: true },
  'ember add': { onlyAdds: true },
  'time log': { onlyAdds: true },
  'event add': { onlyAdds: true },
  'evidence new': { onlyAdds: true },
};

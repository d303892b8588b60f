/** The next step, as a command that can be pasted. An id that a shell would misread is left to the user. */
export function handoffHint(id: string): string {
  const argument = /^[\p{L}\d][\p{L}\p{M}\d._-]*$/u.test(id) ? id : 'SESSION';
  return `When the work is done, hand it off: versona session handoff ${argument} --summary TEXT`;
}

/** An id for a command that can be pasted. One that a shell would misread is left to the user. */
export function sessionArgument(id: string): string {
  return /^[\p{L}\d][\p{L}\p{M}\d._-]*$/u.test(id) ? id : 'SESSION';
}

export function handoffHint(id: string): string {
  return `When the work is done, hand it off: versona session handoff ${sessionArgument(id)} --summary TEXT`;
}

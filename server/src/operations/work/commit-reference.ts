/** The line that links a commit to a work item, whatever the form of its id. */
export function commitReferenceOf(id: string): string {
  return `Refs: ${id}`;
}

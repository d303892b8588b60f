/** A file named for its day, at any depth. */
export const DAILY_FILE = /(?:^|\/)\d{4}-\d\d-\d\d[^/]*\.md$/i;

const NO_RECORD = String.raw`(?:.*\/)?(?:README|index)\.|(?:.*[/.])?(?:templates?|examples?)[/.]|(?:.*\/)?(?:0+|adr|adr-0+|waiver|assay-gate)[-_]template\.`;

/** Files whose name matches, at any depth, but for a folder's own page and the template that records are copied from. */
export function recordsNamed(name: RegExp): RegExp {
  return new RegExp(`^(?!${NO_RECORD})(?:.*/)?(?:${name.source})$`, 'i');
}

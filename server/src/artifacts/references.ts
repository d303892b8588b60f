import type { Field } from '../text/field';
import { upperCase } from '../text/upper-case';
import { type Fact, factType } from './fact';

/** A place where a file names something else. `at` covers the name alone. */
export interface Reference extends Fact {
  readonly target: string;
  /** Set where the text may just as well be a label or an example: it can be followed, and raises no finding. */
  readonly isLoose?: boolean;
}

export interface PathReference extends Reference {
  /** Folders to resolve it from, in order. */
  readonly bases: readonly string[];
}

/** Work-item ids are compared without regard to case. */
export function workKey(id: string): string {
  return upperCase(id);
}

export const workReferences = factType<Reference>((reference) => workKey(reference.target));
export const sessionReferences = factType<Reference>((reference) => reference.target);
export const requestReferences = factType<Reference>((reference) => reference.target);
export const controlReferences = factType<Reference>((reference) => reference.target);
export const pathReferences = factType<PathReference>((reference) => reference.target);
/** A `parent_session`: a session's folder, or its id. `resolveSession` follows it. */
export const parentReferences = factType<PathReference>((reference) => reference.target);

/** A work item that a session's record or report says it is about, so that its sessions are found without a scan. */
export const workOfSessions = factType<Reference & { readonly folder: string }>(({ target }) =>
  workKey(target),
);

/** The names that a field holds, alone or in a list. */
export function referencesIn(field: Field): Reference[] {
  const references: Reference[] = [];
  for (const at of field.items) {
    const target = at.text;
    if (target !== undefined) references.push({ target, at });
  }
  return references;
}

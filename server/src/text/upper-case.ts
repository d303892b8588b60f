const MAY_CHANGE = /[^ -`]/;

/**
 * Ids are mostly in upper case already. `toUpperCase` would still copy one, and slowly if it was cut from a file that
 * has any character beyond Latin-1.
 */
export function upperCase(text: string): string {
  return MAY_CHANGE.test(text) ? text.toUpperCase() : text;
}

/** Gives the text of each file that it generates, by its path from the project's root. */
export type Generator = () => Map<string, string> | Promise<Map<string, string>>;

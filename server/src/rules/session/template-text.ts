/** Whether a value is a template's placeholder or a pattern, such as `<session-id>` or `YYYY-MM-DD.md`. */
export function isTemplateText(value: string): boolean {
  return /[<>{}*…]|YYYY|(^|\/)\.\.\.(\/|$)/.test(value);
}

/** A string always becomes a text node: pages have no way to turn users' text into markup. */
export type Child = Node | string | false | undefined;
export type Attributes = Readonly<Record<string, string | undefined>>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, value);
  made.append(...present(children));
  return made;
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', onClick);
  return made;
}

/** Replaces what is in `parent`. The keyboard stays on the control that has the same `data-key`. */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  const key = parent.contains(document.activeElement) ? focusedKey() : undefined;
  parent.replaceChildren(...present(children));
  focusOn(key, parent);
}

export function focusedKey(): string | undefined {
  return document.activeElement?.getAttribute('data-key') ?? undefined;
}

export function focusOn(key: string | undefined, within: HTMLElement): void {
  if (key === undefined) return;
  within.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

function present(children: readonly Child[]): (Node | string)[] {
  return children.filter((child) => child !== false && child !== undefined);
}

/** What `element` takes as content. False and undefined are left out. */
export type Child = Node | string | number | false | undefined | readonly Child[];

type Attributes = Readonly<Record<string, string | number | boolean | undefined | ((event: never) => unknown)>>;

/**
 * Makes an element, such as `element('button.big', { onclick }, 'Play')`. Functions become listeners, and text is
 * only ever text.
 */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split('.');
  const made = document.createElement(tag as Tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') made.addEventListener(name.slice(2), value as EventListener);
    // A page's security policy may refuse the attribute, and always allows the property.
    else if (name === 'style' && typeof value === 'string') made.style.cssText = value;
    else if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : String(value));
  }
  if (classes.length > 0) made.classList.add(...classes);
  made.append(...nodesOf(children));
  return made;
}

function nodesOf(child: Child): (Node | string)[] {
  if (child === false || child === undefined) return [];
  if (child instanceof Node) return [child];
  return typeof child === 'object' ? child.flatMap(nodesOf) : [String(child)];
}

/** Adds CSS within an element, or to the whole page where its security policy refuses style elements. */
export function addStyle(parent: HTMLElement, css: string): void {
  const style = parent.appendChild(element('style', {}, css));
  if (style.sheet || !style.isConnected) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
}

/** Changes an element's text, and leaves the page alone if it says that already. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

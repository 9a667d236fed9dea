/** An element that the page is known to have. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (element instanceof kind) return element;
  throw new Error(`The page has no ${id}.`);
}

/** Adds an element that holds a message, with its quotations as code. It makes text nodes, and never parses HTML. */
export function addMessage(parent: HTMLElement, tag: string, message = ""): HTMLElement {
  const element = parent.appendChild(document.createElement(tag));
  for (const [i, part] of message.split(/`([^`]+)`/).entries()) {
    (i % 2 ? element.appendChild(document.createElement("code")) : element).append(part);
  }
  return element;
}

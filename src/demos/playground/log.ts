const MOST_LINES = 500;

export function textElement(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}

/** Adds a line to a demo's log. Strings are inserted as text, never as HTML. */
export function addLine(log: HTMLElement, ...parts: (Node | string)[]): HTMLElement {
  const line = log.appendChild(document.createElement('div'));
  line.append(...parts);
  if (log.childElementCount > MOST_LINES) log.firstElementChild?.remove();
  log.scrollTop = log.scrollHeight;
  return line;
}

/** Logs a signal, in a line such as `save notify::label "Save"`. */
export function addSignal(log: HTMLElement, owner: string, signal: string, detail?: string): void {
  addLine(
    log,
    textElement('span', owner),
    ' ',
    textElement('b', signal),
    detail ? ` ${detail}` : '',
  );
}

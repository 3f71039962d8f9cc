/** A page's side of `girdoc serve --native`. */

export interface Started {
  readonly id: string;
  readonly url: string;
}

/** Sends a POST with the body, or a GET without one. It rejects with a message for the reader. */
export async function ask<Answer>(path: string, body?: object): Promise<Answer> {
  const post = body && {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    keepalive: true,
  };
  const response = await fetch(`/_native/${path}`, post).catch(() => {
    throw new Error('girdoc does not answer. Is it still running?');
  });
  const answer = (await response.json().catch(() => ({}))) as Answer & { error?: string };
  if (response.ok) return answer;
  throw new Error(answer.error ?? `girdoc answered ${response.status}.`);
}

/**
 * A frame for Broadway's page, which by itself takes every key and every turn of the wheel.
 * F6 moves the focus to `exit`.
 */
export function displayFrame(src: string, title: string, exit: HTMLElement): HTMLIFrameElement {
  const frame = Object.assign(document.createElement('iframe'), { src, title });
  // `allow-modals` is left out, since Broadway's page raises an alert when its program ends.
  frame.sandbox.value = 'allow-scripts allow-same-origin';
  frame.onload = () => {
    const view = frame.contentWindow;
    const leave = (event: KeyboardEvent): void => {
      if (event.key !== 'F6') return;
      event.preventDefault();
      event.stopPropagation();
      exit.focus();
    };
    const scroll = (event: Event): void => {
      if (document.activeElement !== frame) event.stopPropagation();
    };
    view?.addEventListener('keydown', leave, true);
    view?.addEventListener('mousewheel', scroll, true);
  };
  return frame;
}

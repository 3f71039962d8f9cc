/** The "Run on real GTK" switch of `girdoc serve --native`. */
import type { GtkVersion } from '../catalogue.js';

interface Started {
  readonly id: string;
  readonly url: string;
}

async function post(path: string, body: object): Promise<Response> {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(path, { method: 'POST', headers, body: JSON.stringify(body) }).catch(
    () => {
      throw new Error('girdoc does not answer. Is it still running?');
    },
  );
  if (response.ok) return response;
  const answer = (await response.json().catch(() => ({}))) as { error?: string };
  throw new Error(answer.error ?? `girdoc answered ${response.status}.`);
}

export interface NativeView {
  /** Shows real GTK at this address, or the rendition again. */
  show(url: string | undefined): void;
  say(message: string): void;
}

export function listenToNativeSwitch(
  input: HTMLInputElement,
  demo: string,
  gtk: GtkVersion,
  view: NativeView,
): void {
  let running: Started | undefined;
  let queue = Promise.resolve();

  async function follow(): Promise<void> {
    if (input.checked && !running) {
      view.say('Starting GTK…');
      running = (await (await post('/_native/start', { demo, gtk })).json()) as Started;
      view.show(running.url);
      view.say('');
    } else if (!input.checked && running) {
      const { id } = running;
      running = undefined;
      view.show(undefined);
      await post('/_native/stop', { id });
    }
  }

  // Browsers restore a form's state on reload, but the process is gone.
  input.checked = false;
  input.addEventListener('change', () => {
    // One request at a time, so that a quick on and off leaves nothing running.
    queue = queue.then(follow).catch((error: Error) => {
      input.checked = false;
      view.say(error.message);
    });
  });
}

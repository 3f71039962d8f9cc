/** The "Run on real GTK" switch of `girdoc serve --native`. */
import type { GtkVersion } from '../catalogue.js';
import { ask, type Started } from './native-client.js';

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
      running = await ask<Started>('start', { demo, gtk });
      view.show(running.url);
      view.say('');
    } else if (!input.checked && running) {
      const { id } = running;
      running = undefined;
      view.show(undefined);
      await ask('stop', { id });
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

/** A widget on real GTK in its class's page, under `girdoc serve --native`. */
import { createCopyPanel, type CopyPanel } from '../copy-as/panel.js';
import type { News, WidgetState } from '../native/messages.js';
import { addLine, addSignal } from '../playground/log.js';
import { ask, displayFrame, type Started } from '../playground/native-client.js';
import { isBeingTyped, showValue, valueIn, type Field } from './fields.js';

const HIDDEN = 'The widget is there, but keeps itself hidden as it is set now.';
const EMPTY = 'The widget is there, but has nothing to draw until it is given content.';

/** A hidden tab asks for no news, and so leaves the browser's few connections to the others. */
async function untilVisible(): Promise<void> {
  while (document.hidden)
    await new Promise((done) =>
      document.addEventListener('visibilitychange', done, { once: true }),
    );
}

/**
 * The element `<gtk-live-widget data-widget="Gtk-4.0/Scale">`. Its `data-status` says how far the
 * widget has got with starting.
 */
class LiveWidget extends HTMLElement {
  readonly #fields = [...this.querySelectorAll<Field>('[data-property]')];
  #id?: string;
  #state?: WidgetState;
  #copying?: CopyPanel;
  /** One request at a time, so that values arrive in order and a restart leaves nothing running. */
  #queue = Promise.resolve();

  connectedCallback(): void {
    if (this.#copying) return;
    const copying = createCopyPanel(this.#part('copy'), () =>
      this.#state ? [this.#state.recipe] : [],
    );
    this.#copying = copying;
    for (const button of this.querySelectorAll<HTMLElement>('[data-form]'))
      button.addEventListener('click', () => void copying.choose(button));
    for (const field of this.#fields) this.#listenTo(field);
    this.#part('reset').addEventListener('click', () => this.#restart());
    addEventListener('pagehide', () => void this.#stop());
    addEventListener('pageshow', ({ persisted }) => persisted && this.#restart());
    let { theme } = document.documentElement.dataset;
    new MutationObserver(() => {
      if (theme !== (theme = document.documentElement.dataset.theme) && this.#id)
        this.#restart(true);
    }).observe(document.documentElement, { attributeFilter: ['data-theme'] });

    // Below a demo the widget may never be looked at, so it starts only when it scrolls into view.
    if (!document.querySelector('gtk-playground')) return this.#restart();
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      this.#restart();
    });
    observer.observe(this);
  }

  #part(name: string): HTMLElement {
    return this.querySelector(`[data-part="${name}"]`) as HTMLElement;
  }

  #say(message: string): void {
    if (this.#part('message').textContent !== message) this.#part('message').textContent = message;
  }

  #setStatus(status: 'starting' | 'shown' | 'ended'): void {
    this.dataset.status = status;
    const buttons = this.querySelectorAll<HTMLButtonElement>('[data-form]');
    for (const button of buttons) button.disabled = !this.#state;
    if (status !== 'shown') for (const field of this.#fields) field.disabled = true;
  }

  #end(reason: string): void {
    void this.#stop();
    this.#setStatus('ended');
    this.#say(reason);
  }

  async #stop(): Promise<void> {
    const id = this.#id;
    this.#id = undefined;
    this.querySelector('iframe')?.remove();
    if (id) await ask('stop', { id }).catch(() => {});
  }

  #restart(keepsValues = false): void {
    const settings = keepsValues ? this.#state?.recipe.settings : undefined;
    const start = async (): Promise<void> => {
      this.#state = undefined;
      this.#setStatus('starting');
      this.#say('');
      this.#part('log').replaceChildren();
      await Promise.all([this.#stop(), untilVisible()]);
      const dark = document.documentElement.dataset.theme === 'dark';
      const { id, url } = await ask<Started>('start', { widget: this.dataset.widget, dark });
      this.#id = id;
      this.#part('stage').append(displayFrame(url, this.dataset.title ?? '', this.#part('log')));
      this.#follow(id).catch((error: Error) => this.#id === id && this.#end(error.message));
      for (const each of settings ?? [])
        if ('value' in each) await ask('set', { id, property: each.property, value: each.value });
    };
    this.#queue = this.#queue.then(start).catch((error: Error) => this.#end(error.message));
  }

  #listenTo(field: Field): void {
    // Changing a construct-only property rebuilds the widget, so such a field waits for `change`.
    field.addEventListener('constructOnly' in field.dataset ? 'change' : 'input', () => {
      const command = { id: this.#id, property: field.dataset.property, value: valueIn(field) };
      if (command.value === undefined) return;
      this.#queue = this.#queue
        .then(() => ask<void>('set', command))
        .catch((error: Error) => this.#warn(error.message));
    });
    field.addEventListener('blur', () => {
      if (!this.#state || !this.#id || !/^text|number/.test(field.type)) return;
      if (!field.validity.valid)
        this.#warn(`${field.dataset.property}: ${field.validationMessage}`);
      showValue(field, this.#state);
    });
  }

  #warn(text: string): void {
    addLine(this.#part('log'), text).className = 'demo-warning';
  }

  async #follow(id: string): Promise<void> {
    for (let heard = 0; this.#id === id; await untilVisible()) {
      const { count, log, state, end } = await ask<News>(`${id}/news/${heard}`);
      if (this.#id !== id) return;
      heard = count;
      for (const entry of log) {
        if (entry.kind === 'warning') this.#warn(entry.text);
        else addSignal(this.#part('log'), this.dataset.name ?? '', entry.name, entry.detail);
      }
      if (state) this.#show(state);
      if (end !== undefined) return this.#end(end);
    }
  }

  #show(state: WidgetState): void {
    this.#state = state;
    if (!state.isReady) return;
    this.#setStatus('shown');
    this.#say(!state.wasShown ? HIDDEN : state.isEmpty ? EMPTY : '');
    for (const field of this.#fields) if (!isBeingTyped(field)) showValue(field, state);
    this.#copying?.refresh();
  }
}

customElements.define('gtk-live-widget', LiveWidget);

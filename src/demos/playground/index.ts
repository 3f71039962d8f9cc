import type { GtkVersion } from '../catalogue.js';
import type { GObject } from '../gobject/object.js';
import type { Window } from '../gtk/window.js';
import { runProgram, type Program } from '../run-program.js';
import { showOnDesktop } from '../screen/desktop.js';
import { listenToControls, showValues } from './controls.js';
import { namedObjects } from './named-objects.js';
import { listenToNativeSwitch } from './native-switch.js';
import { formatNodeTree } from './node-tree.js';
import { logSignals } from './signal-log.js';

/**
 * Brings each `<gtk-playground data-demo data-gtk>` of a page to life. `programs` are by
 * `NAME/gtk3` and `NAME/gtk4`, and `theme` is the rendition's CSS.
 */
export function definePlayground(programs: ReadonlyMap<string, Program>, theme: string): void {
  // A page has the script once for each of its demos.
  if (customElements.get('gtk-playground')) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(theme);

  class Playground extends HTMLElement {
    window?: Window;
    objects = new Map<string, GObject>();
    readonly #demo = this.dataset.demo ?? '';
    readonly #gtk: GtkVersion = this.dataset.gtk === '3' ? 3 : 4;
    #root?: ShadowRoot;

    connectedCallback(): void {
      if (this.#root) return;
      const screen = this.#part('screen');
      this.#root = screen.attachShadow({ mode: 'open' });
      this.#root.adoptedStyleSheets = [sheet];
      for (const event of ['pointerover', 'pointerout', 'pointerdown', 'pointerup']) {
        this.#root.addEventListener(event, () => requestAnimationFrame(() => this.#showNodes()));
      }
      listenToControls(this, () => this.objects);
      this.#part('reset').addEventListener('click', () => this.#start());
      this.#offerRealGtk();
      this.#start();
    }

    #part(name: string): HTMLElement {
      return this.querySelector(`[data-part="${name}"]`) as HTMLElement;
    }

    #start(): void {
      const program = programs.get(`${this.#demo}/gtk${this.#gtk}`);
      if (!program || !this.#root) return;
      try {
        this.window = runProgram(program, this.#gtk);
      } catch (error) {
        this.#part('message').textContent = String(error);
        throw error;
      }
      this.objects = namedObjects(this.window);
      logSignals(this.#part('log'), this.objects);
      showOnDesktop(this.#root, this.window, () => {
        showValues(this, this.objects);
        this.#showNodes();
      });
    }

    #showNodes(): void {
      const text = this.window ? formatNodeTree(this.window.node()) : '';
      if (this.#part('nodes').textContent !== text) this.#part('nodes').textContent = text;
    }

    #offerRealGtk(): void {
      const input = this.querySelector<HTMLInputElement>('[data-part="native"]');
      if (!input) return;
      listenToNativeSwitch(input, this.#demo, this.#gtk, {
        say: (message) => (this.#part('message').textContent = message),
        show: (src) => {
          this.toggleAttribute('data-native', src !== undefined);
          this.querySelector('iframe')?.remove();
          if (!src) return;
          const title = `The demo on real GTK ${this.#gtk}`;
          this.#part('screen').after(
            Object.assign(document.createElement('iframe'), { src, title }),
          );
        },
      });
    }
  }

  customElements.define('gtk-playground', Playground);
}

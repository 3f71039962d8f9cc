import type { GtkVersion } from '../catalogue.js';
import type { CopyPanel } from '../copy-as/panel.js';
import type { GObject } from '../gobject/object.js';
import type { Window } from '../gtk/window.js';
import type { Editor } from '../editor/index.js';
import { runProgram, type Program } from '../run-program.js';
import { listenToControls, showValues } from './controls.js';
import { displayFrame } from './native-client.js';
import { listenToNativeSwitch } from './native-switch.js';
import { formatNodeTree } from './node-tree.js';
import { present, type Surroundings } from './present.js';

/** The scripts that load only when the reader asks for them. */
interface LateScripts {
  editor: typeof import('../editor/index.js');
  copy: typeof import('../copy-as/rendition.js');
}

type Load = <Name extends keyof LateScripts>(name: Name) => Promise<LateScripts[Name]>;

/**
 * Brings each `<gtk-playground data-demo data-gtk>` of a page to life. `programs` are by
 * `NAME/gtk3` and `NAME/gtk4`, and `theme` is the rendition's CSS.
 */
export function definePlayground(
  programs: ReadonlyMap<string, Program>,
  theme: string,
  load: Load,
): void {
  // A page includes this script once for each of its demos, and only the first has work to do.
  if (customElements.get('gtk-playground')) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(theme);

  class Playground extends HTMLElement implements Surroundings {
    window?: Window;
    objects = new Map<string, GObject>();
    screen!: ShadowRoot;
    readonly #demo = this.dataset.demo ?? '';
    readonly #gtk: GtkVersion = this.dataset.gtk === '3' ? 3 : 4;
    #editor?: Editor;
    #copying?: CopyPanel;

    connectedCallback(): void {
      if (this.screen) return;
      this.screen = this.find('screen').attachShadow({ mode: 'open' });
      this.screen.adoptedStyleSheets = [sheet];
      for (const event of ['pointerover', 'pointerout', 'pointerdown', 'pointerup']) {
        this.screen.addEventListener(event, () => requestAnimationFrame(() => this.#showNodes()));
      }
      listenToControls(this, () => this.objects);
      this.#onClick('[data-part=reset]', async () => this.#start());
      this.#onClick('[data-part=edit]', async () => {
        const { createEditor } = await load('editor');
        (this.#editor ??= createEditor(this, this.#gtk)).toggle();
      });
      this.#onClick('[data-form]', async (button) => {
        const { startCopying } = await load('copy');
        await (this.#copying ??= startCopying(this, () => this.objects)).choose(button);
      });
      this.#offerRealGtk();
      this.#start();
    }

    find(name: string): HTMLElement {
      return this.querySelector(`[data-part="${name}"]`) as HTMLElement;
    }

    refresh(): void {
      showValues(this, this.objects);
      this.#showNodes();
      this.#copying?.refresh();
    }

    #say = (message: unknown): void => {
      this.find('message').textContent = String(message);
    };

    #onClick(selector: string, act: (button: HTMLElement) => Promise<void>): void {
      for (const button of this.querySelectorAll<HTMLElement>(selector)) {
        button.addEventListener('click', () => {
          this.#say('');
          act(button).catch(this.#say);
        });
      }
    }

    #start(): void {
      const program = programs.get(`${this.#demo}/gtk${this.#gtk}`);
      if (!program) return;
      this.#editor?.reset();
      this.find('log').replaceChildren();
      try {
        present(this, runProgram(program, this.#gtk));
      } catch (error) {
        this.#say(error);
        throw error;
      }
    }

    #showNodes(): void {
      const text = this.window ? formatNodeTree(this.window.node()) : '';
      if (this.find('nodes').textContent !== text) this.find('nodes').textContent = text;
    }

    #offerRealGtk(): void {
      const input = this.querySelector<HTMLInputElement>('[data-part="native"]');
      if (!input) return;
      listenToNativeSwitch(input, this.#demo, this.#gtk, {
        say: this.#say,
        show: (src) => {
          this.toggleAttribute('data-native', src !== undefined);
          this.querySelector('iframe')?.remove();
          if (!src) return;
          this.find('screen').after(displayFrame(src, `The demo on real GTK ${this.#gtk}`, input));
        },
      });
    }
  }

  customElements.define('gtk-playground', Playground);
}

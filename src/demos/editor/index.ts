/**
 * The editor of a demo. It is a separate script that includes the whole rendition, and the Edit
 * button loads it.
 */
import type { GtkVersion } from '../catalogue.js';
import { listApi, type Api, type Run } from '../full/index.js';
import { addLine } from '../playground/log.js';
import { present, type Surroundings } from '../playground/present.js';
import { execute, type Fault } from './execute.js';
import { createView, markFault } from './view.js';

/** The CSS of the widgets that only the whole rendition has. The build supplies it. */
declare const FULL_THEME: string;

export interface Editor {
  /** Opens or closes the editor, and keeps what was typed. */
  toggle(): void;
  /** Ends the edited program and brings the demo's own source back, as a change that can be undone. */
  reset(): void;
}

export function createEditor(around: Surroundings, gtk: GtkVersion): Editor {
  const [panel, log] = [around.find('editor'), around.find('log')];
  const original = `${around.find('source').textContent}\n`;
  let api: Api | undefined;
  let running: Run | undefined;
  const view = createView(around.find('code'), original, () => (api ??= listApi(gtk)), run);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(FULL_THEME);
  around.screen.adoptedStyleSheets = [...around.screen.adoptedStyleSheets, sheet];

  function showFault(fault?: Fault): void {
    const place = fault?.line ? `Line ${Math.min(fault.line, view.state.doc.lines)}: ` : '';
    around.find('fault').textContent = fault ? place + fault.message : '';
    markFault(view, fault);
  }

  function print(text: string, isWarning = false): void {
    addLine(log, text).className = isWarning ? 'demo-warning' : 'demo-output';
  }

  /** Runs the edited source. If it fails, the previous program keeps running. */
  function run(): void {
    showFault();
    log.replaceChildren();
    const next = execute(view.state.doc.toString(), gtk, { print, onFault: showFault });
    if (!next) return;
    running?.stop();
    running = next;
    try {
      present(around, next.window);
    } catch (error) {
      showFault({ message: String(error) });
    }
  }

  around.find('run').addEventListener('click', run);
  return {
    toggle() {
      panel.hidden = !panel.hidden;
      around.find('edit').setAttribute('aria-expanded', String(!panel.hidden));
      if (panel.hidden) return;
      view.focus();
      panel.scrollIntoView({ block: 'nearest' });
    },
    reset() {
      running?.stop();
      running = undefined;
      showFault();
      const { doc } = view.state;
      if (doc.toString() !== original)
        view.dispatch({ changes: { from: 0, to: doc.length, insert: original } });
    },
  };
}

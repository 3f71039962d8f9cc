import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
import type { Api } from '../full/index.js';
import { completeFrom } from './completion.js';
import type { Fault } from './execute.js';
import { LOOK } from './look.js';

/** Creates the editor. Tab is left unbound, so that it moves the focus as it does anywhere else. */
export function createView(
  parent: Element,
  doc: string,
  api: () => Api,
  run: () => void,
): EditorView {
  const runKeys = ['Ctrl-Enter', 'Mod-Enter'].map((key) => ({ key, run: () => (run(), true) }));
  return new EditorView({
    parent,
    doc,
    extensions: [
      keymap.of([...runKeys, ...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      javascript({ typescript: true }),
      typescriptLanguage.data.of({ autocomplete: completeFrom(api) }),
      autocompletion({ icons: false }),
      [history(), closeBrackets(), bracketMatching(), indentOnInput()],
      [lineNumbers(), highlightActiveLineGutter(), EditorView.lineWrapping, LOOK],
      EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
    ],
  });
}

/** Underlines a fault's line and scrolls the editor, but not the page, to it. */
export function markFault(view: EditorView, fault?: Fault): void {
  const { doc } = view.state;
  const line = fault?.line && doc.line(Math.min(fault.line, doc.lines));
  if (!line) return view.dispatch(setDiagnostics(view.state, []));
  const from = line.to - line.text.trimStart().length;
  const { message } = fault;
  view.dispatch(setDiagnostics(view.state, [{ from, to: line.to, severity: 'error', message }]));
  view.scrollDOM.scrollTop = view.lineBlockAt(from).top - view.scrollDOM.clientHeight / 2;
}

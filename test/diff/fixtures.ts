/** Small pieces of GIR, and the changes between two files made of them. */
import { compareScopes, listChanges, parsePortingNotes } from '../../src/diff/index.js';
import { scopeWith } from '../support/gir.js';

const snake = (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();

export const type = (name) => `<type name="${name}"/>`;

export const parameter = (name, of, attributes = '') =>
  `<parameter name="${name}" ${attributes}>${of.startsWith('<') ? of : type(of)}</parameter>`;

export const returns = (of, attributes = '') =>
  `<return-value ${attributes}>${type(of)}</return-value>`;

export const takes = (...parameters) => `<parameters>${parameters.join('')}</parameters>`;

export const fn = (name, body = '', attributes = '') =>
  `<function name="${name}" ${attributes}>${body}</function>`;

export const method = (name, body = '', attributes = '') =>
  `<method name="${name}" ${attributes}>${body}</method>`;

export const signal = (name, body = '', attributes = '') =>
  `<glib:signal name="${name}" ${attributes}>${body}</glib:signal>`;

export const property = (name, attributes = 'writable="1"', of = 'gint') =>
  `<property name="${name}" ${attributes}>${type(of)}</property>`;

export const klass = (name, body = '', attributes = '') =>
  `<class name="${name}" c:symbol-prefix="${snake(name)}" ${attributes}>${body}</class>`;

export const enumeration = (name, values, tag = 'enumeration') =>
  `<${tag} name="${name}">${Object.entries(values)
    .map(([member, value]) => `<member name="${member}" value="${value}"/>`)
    .join('')}</${tag}>`;

export const deprecation = (text) => `<doc-deprecated>${text}</doc-deprecated>`;

export const SUBSET = '<attribute name="org.girdoc.subset" value="1"/>';
export const COMPLETE = '<attribute name="org.girdoc.complete" value="1"/>';

/** JSON is YAML, so notes can be given as data. */
export function notesText(content) {
  return JSON.stringify({ format: 1, from: 'Demo-1.0', to: 'Demo-1.0', ...content });
}

export function comparisonOf(old, current, ...notes) {
  const parsed = notes.map((content) => parsePortingNotes(notesText(content), 'notes.yaml'));
  return compareScopes(scopeWith(old), scopeWith(current), parsed);
}

export const changesBetween = (...sides) => listChanges(comparisonOf(...sides));

/** `kind symbol`, with `!` after one that is breaking. */
export const briefly = (changes) =>
  changes.map(({ kind, symbol, breaking }) => `${kind} ${symbol}${breaking ? '!' : ''}`);

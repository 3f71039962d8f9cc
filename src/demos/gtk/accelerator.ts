import { lacking } from '../gobject/strict.js';

/** Modifiers in a fixed order and then a key, all in lower case: `control+shift+s`. */
export type Accelerator = string;

const MODIFIERS = ['alt', 'control', 'shift'];

/** Reads GTK's spelling: `<Control>s`, `F10`. */
export function parseAccelerator(text: string): Accelerator {
  const parts = text
    .toLowerCase()
    .replaceAll('<', '')
    .replace(/ctrl>|primary>/, 'control>')
    .split('>');
  const key = parts.pop() ?? '';
  if (!/^([a-z\d]|f\d\d?)$/.test(key) || parts.some((part) => !MODIFIERS.includes(part))) {
    throw lacking(`The accelerator ${text}`);
  }
  return [...parts.sort(), key].join('+');
}

export function acceleratorOf(event: KeyboardEvent): Accelerator {
  // On a Mac, Alt changes the letter (Alt+S is ß), so the physical key is used instead.
  const isAltered = event.altKey && event.code.startsWith('Key') && !/^[a-z]$/i.test(event.key);
  const key = isAltered ? event.code.slice('Key'.length) : event.key;
  const held = [event.altKey, event.ctrlKey, event.shiftKey];
  return [...MODIFIERS.filter((_, index) => held[index]), key.toLowerCase()].join('+');
}

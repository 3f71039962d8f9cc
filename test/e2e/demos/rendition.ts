import { sideOf, WATCHED } from './watched.js';

const KEYS = { space: 'Space', Return: 'Enter', alt: 'Alt', ctrl: 'Control', shift: 'Shift' };
const browserKey = (key) => KEYS[key] ?? (/^(Up|Down|Left|Right)$/.test(key) ? `Arrow${key}` : key);

/** Runs in the page. The trace is the log that the reader sees. */
function readState(playground, watched) {
  const names = new Map([...playground.objects].map(([name, object]) => [object, name]));
  const nameOf = (widget) => (widget ? (names.get(widget) ?? nameOf(widget.parent)) : null);
  const format = ({ value, nicks }) =>
    nicks ? value : (value?.print?.() ?? JSON.stringify(value));
  const valuesOf = ({ properties }) =>
    Object.fromEntries(
      watched.properties
        .filter((name) => properties.has(name))
        .map((name) => [name, format(properties.get(name))]),
    );
  const bounds = ({ element }) => element.getBoundingClientRect().toJSON();
  const isWatched = (signal) =>
    watched.signals.includes(signal) || watched.properties.includes(signal.replace('notify::', ''));
  return {
    trace: [...playground.querySelectorAll('[role=log] > *')]
      .filter((line) => isWatched(line.querySelector('b').textContent))
      .map((line) => line.textContent),
    focus: nameOf(playground.window.focus),
    values: Object.fromEntries(
      [...playground.objects].map(([name, object]) => [name, valuesOf(object)]),
    ),
    nodeNames: Object.fromEntries(
      [...playground.objects].map(([name, object]) => [name, object.node?.().name]),
    ),
    popovers: playground.window.allPopovers
      .filter((popover) => popover.isMapped)
      .map((popover) => ({ content: bounds(popover.children[0]), anchor: bounds(popover.parent) })),
    nodes: playground.querySelector('[data-part=nodes]').textContent,
  };
}

export function playgroundOn(page, name, gtk) {
  return page.locator(`gtk-playground[data-demo="${name}"][data-gtk="${gtk}"]`).first();
}

/** The site's own tests run axe on whole pages, which takes far longer. */
export function removeRestOfPage(playground) {
  // Without the sidebar, the page would move into its narrow column.
  document.querySelector('.columns').style.display = 'block';
  for (let kept = playground; kept !== document.body; kept = kept.parentElement) {
    for (const sibling of [...kept.parentElement.children]) if (sibling !== kept) sibling.remove();
  }
}

/** Drives a demo on an open page with the mouse and keyboard, as `startOnRealGtk` does real GTK. */
export async function startInBrowser(page, name, gtk) {
  const playground = playgroundOn(page, name, gtk);
  await playground.locator('.window').waitFor();
  const focusWindow = () =>
    playground.evaluate(({ window }) => (window.focus ?? window).element.focus());
  await focusWindow();

  /** `label` is a widget's, or else the window's corner is meant. */
  async function click(label?) {
    const [x, y] = await playground.evaluate(({ objects, window }, label) => {
      window.element.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = (
        objects.get(label) ?? window
      ).element.getBoundingClientRect();
      return label ? [x + width / 2, y + height / 2] : [x + 4, y + 4];
    }, label);
    await page.mouse.click(x, y);
    await page.mouse.move(0, 0);
  }

  return {
    click,
    outside: () => click(),
    key: (keys) => page.keyboard.press(keys.split('+').map(browserKey).join('+')),
    async set(label, property, value, text) {
      const field = playground.locator(`[data-widget="${label}"][data-property="${property}"]`);
      // A click rather than `setChecked`, since the widget may refuse the value.
      if (typeof value === 'boolean')
        await ((await field.isChecked()) === value ? undefined : field.click());
      else if (await field.evaluate(({ type }) => type === 'text')) await field.fill(value);
      else await field.selectOption(typeof value === 'string' ? value : text);
      await focusWindow();
    },
    async state() {
      const { popovers, ...state } = await playground.evaluate(readState, WATCHED);
      return { ...state, sides: popovers.map(sideOf) };
    },
  };
}

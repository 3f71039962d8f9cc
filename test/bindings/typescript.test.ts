import { describe, expect, it } from 'vitest';
import { textOf } from '../../src/bindings/tokens.js';
import { typescript } from '../../src/bindings/typescript/index.js';
import { importLibrary } from '../../src/gir/load.js';
import { finishOf } from '../../src/model/call.js';
import { itemOf, targetsOf } from '../../src/model/entries.js';
import { scopeOf } from '../../src/model/library.js';
import { findSymbol } from '../../src/model/symbols.js';
import { girText, libraryOf, scopeWith } from '../support/gir.js';
import { SHOP } from '../support/shop.js';
import { renderTypings } from '../support/typings.js';

const { library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin: true });
const [gtk3, gtk4] = ['Gtk-3.0', 'Gtk-4.0'].map((id) => scopeOf(library, id));

function shown(scope, symbol) {
  const presentation = typescript.present(scope, findSymbol(scope, symbol));
  return presentation.available ? presentation.declarations.map(textOf) : presentation.reason;
}

describe('declarations', () => {
  it.each(
    [
      [gtk4, 'gtk_popover_get_offset', ['get_offset(): [x_offset: number, y_offset: number]']],
      [gtk4, 'gtk_menu_button_set_direction', ['set_direction(direction: Gtk.ArrowType): void']],
      [gtk4, 'gtk_button_new', ['static new(): Gtk.Button']],
      [
        gtk4,
        'GtkPopover:has-arrow',
        ['has_arrow: boolean', 'hasArrow: boolean', "'has-arrow': boolean"],
      ],
      [gtk4, 'GTK_POS_TOP', ['TOP = 2']],
      [
        gtk3,
        'GtkRadioButton:group',
        ['get group(): undefined', 'set group(value: Gtk.RadioButton | null)'],
      ],
      [
        gtk4,
        'GtkPopover::closed',
        [
          "connect(signal: 'closed', callback: (emitter: Gtk.Popover) => void): number",
          "emit(signal: 'closed'): void",
        ],
      ],
    ].map(([scope, symbol, lines]) => ({ scope, symbol, lines })),
  )('spell $symbol', ({ scope, symbol, lines }) => {
    expect(shown(scope, symbol)).toEqual(lines);
  });

  it('link each type to its entry', () => {
    const { declarations } = typescript.present(gtk4, findSymbol(gtk4, 'gtk_popover_set_child'));
    expect(declarations[0].flatMap(({ target }) => target?.symbol ?? [])).toEqual(['GtkWidget']);
  });

  it('are the lines of the .d.ts file, for all but signals', async () => {
    const files = await renderTypings(library, { comments: false });
    for (const scope of library.scopes.values()) {
      const text = files[`${scope.namespace.id.toLowerCase()}.d.ts`];
      const lines = new Set(
        text.split('\n').map((line) => line.trim().replace(/( \{\}?|[;,])$/, '')),
      );
      const declared = targetsOf(scope.namespace)
        .filter((target) => itemOf(target).kind !== 'signal')
        .flatMap((target) => typescript.present(scope, target).declarations ?? []);
      expect(declared.map(textOf).filter((line) => !lines.has(line))).toEqual([]);
    }
  });

  it('say why GJS lacks a symbol', () => {
    const scope = scopeWith(`
      <function name="hidden" c:identifier="demo_hidden" introspectable="0"/>
      <function name="read" c:identifier="demo_read"><parameters>
        <parameter name="buffer" direction="out" caller-allocates="1"><array><type name="guint8"/></array></parameter>
      </parameters></function>`);
    expect(shown(scope, 'demo_hidden')).toMatch(/not introspectable/);
    expect(shown(scope, 'demo_read')).toMatch(/caller allocates/);
  });
});

describe('mentions', () => {
  it.each([
    ['gtk_popover_popup', 'Gtk.Popover.popup()'],
    ['GtkPopover:has-arrow', 'Gtk.Popover.has_arrow'],
    ['GtkPopover::closed', 'Gtk.Popover::closed'],
    ['GTK_POS_TOP', 'Gtk.PositionType.TOP'],
  ])('name %s as %s', (symbol, text) => {
    expect(typescript.mention(gtk4, findSymbol(gtk4, symbol))).toBe(text);
  });

  it('give a function that shadows another the short name', () => {
    const shop = scopeOf(libraryOf(SHOP), 'Shop-1.0');
    expect(typescript.mention(shop, findSymbol(shop, 'shop_cart_visit_full'))).toBe(
      'Shop.Cart.visit()',
    );
  });
});

describe('async pairs', () => {
  const start = (name, extra = '') =>
    `<function name="${name}" ${extra}><parameters><parameter name="done"><type name="AsyncReadyCallback"/></parameter></parameters></function>`;
  const body = `<callback name="AsyncReadyCallback"/><function name="load_finish"/><function name="end"/>
    ${['load', 'load_async', 'load_begin', 'load_bytes_async', 'save_async'].map((name) => start(name)).join('')}
    ${start('open', 'glib:finish-func="end"')}`;
  const gio = scopeOf(libraryOf(girText(body, { name: 'Gio' })), 'Gio-1.0');

  it.each([
    ['load', 'load_finish'],
    ['load_async', 'load_finish'],
    ['load_begin', 'load_finish'],
    ['load_bytes_async', 'load_finish'],
    ['open', 'end'],
    ['save_async', undefined],
  ])('finish %s with %s', (name, finish) => {
    const { entry } = findSymbol(gio, `gio_${name}`);
    expect(finishOf(gio, entry, entry)?.name).toBe(finish);
    expect(shown(gio, `gio_${name}`).some((line) => line.includes('Promise<void>'))).toBe(
      Boolean(finish),
    );
  });
});

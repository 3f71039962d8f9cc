import { GObject } from '../gobject/object.js';
import { lacking } from '../gobject/strict.js';
import type { Variant } from './variant.js';

const ATTRIBUTES = ['verb-icon', 'display-hint'];

interface ItemParts {
  readonly label: string | null;
  readonly action?: string | null;
  readonly section?: Menu;
  readonly submenu?: Menu;
}

export class MenuItem extends GObject {
  readonly attributes = new Map<string, string>();

  constructor(readonly parts: ItemParts) {
    super();
    if (parts.section && parts.label) throw lacking('The label of a menu section');
    this.expose({
      set_attribute_value: (name: string, { value }: Variant) => {
        if (!ATTRIBUTES.includes(name)) throw lacking(`The menu attribute ${name}`);
        this.attributes.set(name, String(value));
      },
    });
  }
}

export class Menu extends GObject {
  readonly items: MenuItem[] = [];

  constructor() {
    super();
    const append = (parts: ItemParts): void => void this.items.push(new MenuItem(parts));
    this.expose({
      append: (label: string, action: string | null) => append({ label, action }),
      append_section: (label: string | null, section: Menu) => append({ label, section }),
      append_submenu: (label: string, submenu: Menu) => append({ label, submenu }),
      append_item: (item: MenuItem) => void this.items.push(item),
    });
  }
}

/** The nicks of GTK's enumerations, in the order of their numbers. */
export const ALIGNS = ['fill', 'start', 'end', 'center', 'baseline'] as const;
export const ARROW_TYPES = ['up', 'down', 'left', 'right', 'none'] as const;
export const BUTTON_ROLES = ['normal', 'check', 'radio', 'title'] as const;
export const ORIENTATIONS = ['horizontal', 'vertical'] as const;
export const POSITIONS = ['left', 'right', 'top', 'bottom'] as const;
export const RELIEFS = ['normal', 'half', 'none'] as const;

export type Align = (typeof ALIGNS)[number];
export type ArrowType = (typeof ARROW_TYPES)[number];
export type ButtonRole = (typeof BUTTON_ROLES)[number];
export type Orientation = (typeof ORIENTATIONS)[number];
export type Position = (typeof POSITIONS)[number];
export type Relief = (typeof RELIEFS)[number];

export type Direction = Exclude<ArrowType, 'none'>;

/** Where a menu button with this arrow opens its popover. */
export function positionFor(arrow: ArrowType): Position {
  return arrow === 'up' ? 'top' : arrow === 'left' || arrow === 'right' ? arrow : 'bottom';
}

/** The ARIA role of a menu item, for each of GTK's. */
export const MENU_ITEM_ROLES = {
  normal: 'menuitem',
  title: 'menuitem',
  check: 'menuitemcheckbox',
  radio: 'menuitemradio',
};

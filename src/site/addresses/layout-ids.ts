/**
 * The ids that the layout and its scripts use. The dot keeps a heading such as "Sidebar" from
 * getting one.
 */
export const MAIN_ID = 'page.content';
export const SIDEBAR_ID = 'page.sidebar';
export const MENU_BUTTON_ID = 'page.menu-button';
export const SEARCH_BUTTON_ID = 'page.search-button';

export const LAYOUT_IDS: readonly string[] = [
  ...[MAIN_ID, SIDEBAR_ID, MENU_BUTTON_ID, SEARCH_BUTTON_ID],
  ...['language-switch', 'theme-switch', 'spare-prose', 'search-hits'],
];

/**
 * Ids that a heading never has as its main one. Published links know a heading called "Content" as
 * `content-2`, so that is its main id, and gi-docgen's `content` is its alternative.
 */
export const AVOIDED_IDS: ReadonlySet<string> = new Set([
  ...['content', 'sidebar', 'menu-button', 'search-button'],
  ...LAYOUT_IDS,
]);

/** The signals and properties that are compared, on every object that has them in real GTK. */
export const WATCHED = {
  signals: ['activate', 'clicked', 'toggled', 'closed'],
  properties: `active always-show-arrow autohide centered direction draw-indicator enabled halign
    has-arrow has-frame icon-name iconic inconsistent inverted label modal position primary relief
    role sensitive state text tooltip-text use-underline valign visible visible-submenu`.split(
    /\s+/,
  ),
};

/** The side of its anchor on which a popover's content lies. */
export function sideOf({ content, anchor }) {
  if (content.y + content.height <= anchor.y) return 'top';
  if (content.x + content.width <= anchor.x) return 'left';
  if (content.x >= anchor.x + anchor.width) return 'right';
  return 'bottom';
}

/** The signals and properties that are compared, on every object that has them in real GTK. */
export const WATCHED = {
  signals: ['activate', 'clicked', 'toggled', 'closed'],
  properties:
    `active always-show-arrow autohide can-shrink centered direction draw-indicator enabled halign
    has-arrow has-frame icon-name iconic inconsistent inverted label modal position primary relief
    role sensitive state text tooltip-text use-underline valign visible visible-submenu`.split(
      /\s+/,
    ),
};

/** Fonts differ, so a popover that is this near to the middle counts as centred. */
const SLACK = 16;

function lean(content, anchor, start, size) {
  const distance = content[start] + content[size] / 2 - (anchor[start] + anchor[size] / 2);
  return Math.abs(distance) < SLACK
    ? 'centred'
    : distance < 0
      ? 'towards the start'
      : 'towards the end';
}

/** The side of its anchor on which a popover's content lies, and where along that side. */
export function sideOf({ content, anchor }) {
  const [across, down] = [
    lean(content, anchor, 'x', 'width'),
    lean(content, anchor, 'y', 'height'),
  ];
  if (content.y + content.height <= anchor.y) return `top, ${across}`;
  if (content.y >= anchor.y + anchor.height) return `bottom, ${across}`;
  return `${content.x < anchor.x ? 'left' : 'right'}, ${down}`;
}

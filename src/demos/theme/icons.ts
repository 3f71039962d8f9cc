/** Icons on a 16-pixel grid, as SVG paths. Those in FILLED are shapes, and the others strokes. */
const FILLED = new Map([
  ['blank', ''],
  ['radio', 'M8 4.6a3.4 3.4 0 1 0 0 6.8a3.4 3.4 0 1 0 0-6.8'],
  ['pan-up', 'M2.5 10.5h11L8 5z'],
  ['pan-down', 'M2.5 6h11L8 11.5z'],
  ['pan-left', 'M10.5 2.5v11L5 8z'],
  ['pan-right', 'M5.5 2.5v11L11 8z'],
]);

const STROKED = new Map([
  ['check', 'M3.5 8.5l3 3l6-6.5'],
  ['mixed', 'M4 8h8'],
  ['edit-copy-symbolic', 'M6 6h8v8H6zM3 10H2V2h8v1'],
  ['edit-cut-symbolic', 'M4 2l6.5 8.5M12 2L5.5 10.5M4 10a2 2 0 1 0 .01 0M12 10a2 2 0 1 0 .01 0'],
  ['edit-paste-symbolic', 'M5 3H3v11h10V3h-2M6 2h4v2H6z'],
  ['format-text-bold-symbolic', 'M5 3h3.5a2.3 2.3 0 0 1 0 4.6H5h4a2.7 2.7 0 0 1 0 5.4H5zM6 3v10'],
  ['go-next-symbolic', 'M5.5 2.5L11 8l-5.5 5.5'],
  ['go-previous-symbolic', 'M10.5 2.5L5 8l5.5 5.5'],
  ['list-add-symbolic', 'M2 8h12M8 2v12'],
  ['list-remove-symbolic', 'M2 8h12'],
  ['open-menu-symbolic', 'M2 3h12M2 8h12M2 13h12'],
  ['window-close-symbolic', 'M4.5 4.5l7 7M11.5 4.5l-7 7'],
]);

const MISSING = 'M2 2h12v12H2zM8 5v3M8 11v.1';

/** The names that a program can use for `icon-name`. */
export const ICON_NAMES = [...STROKED.keys()].filter((name) => name.endsWith('-symbolic'));

export function createIcon(name: string): SVGElement {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const path = svg.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  svg.setAttribute('class', FILLED.has(name) ? 'filled' : 'stroked');
  path.setAttribute('d', FILLED.get(name) ?? STROKED.get(name) ?? MISSING);
  return svg;
}

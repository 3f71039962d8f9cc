/**
 * What is done to each demo. A step is `click LABEL`, `key KEYS` (as xdotool spells them), `outside`
 * (a click on the window's margin) or `set LABEL PROPERTY VALUE`, which the browser does through the
 * playground's control. A step that starts with `3:` or `4:` is for that version of GTK only,
 * and one that starts with a word and a colon is left out on the releases that `releases.ts` names.
 */
const SCRIPTS = {
  button: `key space, key Return, key Tab, key space, key Tab, key space, key Tab, key Tab, key space,
    key shift+Tab, key space, click clear, click add, click double, key Left, key Left, key Right,
    click subtract, key alt+a, key alt+s, key alt+c, key alt+c, click add,
    set add label "_More", key alt+m, set add use-underline false, key alt+m,
    3: set add relief none, 4: set add has-frame false, 4: set add icon-name "list-add-symbolic",
    click add, 4: set add label "Add", set add sensitive false, click add`,
  toggle: `key space, click all, key Return, key Tab, key space, key Tab, key space, 3: key Down, 4: key Tab, key space,
    key Tab, key space, key Return, click mail, click all, click all, click chat, key alt+m, click mute,
    set mute active true, set mute active false, set all inconsistent false, set all active true,
    3: set all draw-indicator false, set all label "Every alert", click all`,
  radio: `key Down, key Down, key Up, key Up, leaves-group: key Up, click train, click train, key Tab, key space,
    key shift+Tab, key space, key alt+w, key alt+c, leaves-group: key Right, leaves-group: key Left, click walk,
    set cycle active true, set cycle active false, set cycle inconsistent true, click walk,
    set cycle sensitive false, key Down, leaves-group: key Down`,
  'menu-button': `key Tab, key Tab, key F10, key Down, key Escape, key Left, key shift+Tab,
    key F10, key Escape, 4: key Left, 4: key Left, key space, key Down, key Down, key Up, key Return,
    click file, click file/Share, click file, outside, click file, click file,
    click view, click hidden, key space, key Escape, click up, click up/Open,
    click left, key Escape, click right, key Escape, 3: key Down, key Left, key Return, key Tab, key space,
    3: set file active true, 3: set file active false, 3: key F10, 3: key F10, 3: outside,
    3: set down direction up, 3: click down, 3: outside, 3: set down direction none, 3: set file label "Files",
    3: set file sensitive false, 3: click file,
    4: set view direction up, 4: set options halign start, 4: set options has-arrow false, 4: click view, 4: outside,
    4: set view direction down, 4: set options halign end, 4: click view, 4: outside,
    4: set view icon-name "open-menu-symbolic", 4: set view always-show-arrow true, 4: set view has-frame false,
    4: set view label "Show", 4: click view, 4: key Escape, 4: set view sensitive false, 4: click view`,
  popover: `key space, key space, key Tab, key Tab, key Tab, key space, key alt+o, key Escape,
    click anchor, outside, click anchor, click edge, click edge, click anchor, click done, click edge,
    click corner, 4: click offset, click anchor, click remind, key Escape, click corner, 4: click offset,
    set popover position right, click anchor, key Escape, set popover position bottom,
    4: set popover has-arrow false, 3: set popover modal false, 4: set popover autohide false,
    click anchor, outside, click corner, click done`,
  'popover-menu': `key space, key Tab, key Right, key space, key Return, key Down, key Down, key Up, key Escape,
    click edit, 3: click cut, 4: click menu/Cut, click edit, 3: click wrap, 4: click menu/Wrap Lines,
    4: click edit, 3: click more, 4: click menu/Text Size, 3: click large, 4: click menu/Large,
    4: click edit, 4: click menu/Text Size, 3: click back, 4: click menu/Back, outside,
    key space, key Down, key Down, key space, key Escape,
    key space, key Down, key Down, key Down, key Return, key Down, key space, key Escape,
    click edit, key Up, 4: key Right, 4: key Down, 4: key Return, 4: click edit, 4: key Up, 4: key Right,
    4: key Down, 4: key Left, key Down, key Escape,
    click edit, key Up, key Return, key Down, key Escape, click edit, key Up, key Return, key Escape,
    3: set print text "Print…", 3: set print centered true, 4: set menu has-arrow false,
    click edit, 3: click print, 4: click menu/Print`,
  keyboard: `key ctrl+s, key ctrl+b, key ctrl+b, key alt+w, key alt+s, key alt+r, key ctrl+s, key alt+s,
    click save, key alt+r, click lock, key space, key shift+Tab, key space, click bold, click save,
    set save tooltip-text "Keep it", set save label "_Keep", key alt+k`,
  'order-form': `key Right, key Right, key Tab, key space, key Tab, key space, key Tab, key Tab, key space,
    key shift+Tab, key space, click medium, click oat, key alt+l, key alt+x, key alt+o, click clear,
    set large active true`,
};

export function stepsOf(name, gtk, differences) {
  const leftOut = [String(gtk === 3 ? 4 : 3), ...differences.map(({ steps }) => steps)];
  return SCRIPTS[name]
    .split(/,\s+/)
    .map((step) => step.split(': '))
    .filter((parts) => !parts.slice(0, -1).some((tag) => leftOut.includes(tag)))
    .map((parts) => parts.at(-1));
}

/** The enumerations' values, as GTK's headers have them. */
const NICKS = {
  relief: { none: 2 },
  direction: { up: 0, down: 1, none: 4 },
  position: { right: 1, bottom: 3 },
  halign: { start: 1, end: 2 },
};

/** Plays a step on a driver: real GTK or the browser. */
export function play(driver, step) {
  const [verb, ...words] = step.split(' ');
  if (verb !== 'set') return driver[verb](words.join(' '));
  const [label, property, ...rest] = words;
  const text = rest.join(' ');
  return driver.set(label, property, NICKS[property]?.[text] ?? JSON.parse(text), text);
}

/** Makes a program from a seed. What it may call, and with what, comes from the GIR file. */

const STEPS = 30;
const OPENS = /^(Popover|MenuButton)/;
const STRINGS = {
  'icon-name': ['list-add-symbolic', 'open-menu-symbolic'],
  submenu: ['main', 'More'],
  id: ['slot', 'other'],
};
const LABELS = ['One', '_Two', 'gtk-ok', ''];

/** The members that are never drawn. */
const NEVER = [
  // These replace the insides that the subclass goes on using.
  /^ModelButton\.(set_)?(label|image)$/,
  /^PopoverMenu\.((set_)?child|bind_model)$/,
  // It acts on the focus, which the rendition keeps usable when a menu closes or is built again.
  /^PopoverMenu\.activate-default$/,
  // It is on the list of what throws.
  /\.get_event_window$/,
];

/** What Widget and Actionable give, since the classes act on it. */
const property = (name, type) => ({
  kind: 'property',
  name,
  type: { name: type },
  readable: true,
  writable: true,
});
const INHERITED = [property('sensitive', 'gboolean'), property('visible', 'gboolean')];
const ACTION_STEPS = [
  `set_action_name(null)`,
  `set_action_name('test.plain')`,
  `set_action_name('test.flag')`,
  `set_detailed_action_name('test.size::small')`,
  `set_detailed_action_name('test.size::large')`,
];

function generator(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39) | 0;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
}

const snake = (name) => name.replaceAll('-', '_');

function membersWithInherited({ classes }, name) {
  const own = classes.find((each) => each.name === name);
  return own ? [...own.members, ...membersWithInherited({ classes }, own.parent)] : INHERITED;
}

/** By type name: the signals and properties that `play.js` reports. */
export function watchedIn(showcase) {
  const entries = showcase.classes.map(({ name, isActionable }) => {
    const members = membersWithInherited(showcase, name);
    const names = (test) => members.filter(test).map((each) => each.name);
    const action = isActionable ? ['action-name', 'action-target'] : [];
    const watched = {
      signals: names(({ kind }) => kind === 'signal'),
      notified: [...names(({ kind }) => kind === 'property'), ...action],
      // Until it is set, `pointing-to` is whatever size the anchor has.
      readable: [
        ...names(
          ({ kind, name, readable }) => kind === 'property' && readable && name !== 'pointing-to',
        ),
        ...action,
      ],
    };
    return [`Gtk${name}`, watched];
  });
  const action = { signals: [], notified: ['state'], readable: ['state'] };
  return { ...Object.fromEntries(entries), GSimpleAction: action };
}

/** The steps are expressions for `play.js`. `allows` can turn one down, given its object's class. */
export function randomProgram(showcase, gtk, seed, allows) {
  const random = generator(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  let subjects = [];
  let made = 0;

  /** The source of a value. `name` is the property's or the method's. */
  function valueFor({ type, nullable }, name, self, effects) {
    // GTK 3 keeps the list of a radio group, which GJS frees after the call unless it is empty.
    if (type.kind === 'list') return '[]';
    if (nullable && random() < 0.2) return 'null';
    const kind = type.name;
    if (kind === 'gboolean') return pick(['true', 'false']);
    if (kind === 'gint') return pick(['1', '4']);
    if (kind === 'gfloat') return pick(['0', '0.3', '0.5', '1']);
    if (kind === 'utf8') {
      const key = Object.keys(STRINGS).find((each) => snake(name).endsWith(snake(each)));
      return `'${pick(STRINGS[key] ?? LABELS)}'`;
    }
    if (kind === 'Rectangle')
      return `new Gdk.Rectangle({ x: ${pick([0, 3])}, y: 2, width: ${pick([0, 5])}, height: 4 })`;
    if (kind === 'MenuModel') return 'menu()';
    if (kind === 'Icon') return `keep(Gio.ThemedIcon.new('list-add-symbolic'))`;
    if (kind === 'MenuButtonCreatePopupFunc') return `(button) => void button.get_popover()`;
    const { members, kind: typeKind } = showcase.typeNamed(type);
    if (typeKind === 'enum' || typeKind === 'flags')
      return `Gtk.${kind}.${pick(members).name.toUpperCase()}`;
    if (/(Radio|Check|Toggle)Button/.test(kind)) {
      const other = pick(subjects.filter((each) => each.type === kind && each !== self));
      // GTK 4 makes a ring of its list when a button that is in a group joins one, and then hangs.
      if (gtk === 4 && other && self.isGrouped) return 'null';
      if (other) effects.push(() => (other.isGrouped = self.isGrouped = true));
      return other?.name ?? 'null';
    }
    if (/popover$/.test(name)) {
      const popover = { name: `popover${++made}`, type: 'Popover', owner: self };
      effects.push(() => subjects.push(popover));
      return `watch('${popover.name}', new Gtk.Popover())`;
    }
    if (/popup$/.test(name)) return 'keep(new Gtk.Menu())';
    if (/align.widget$/.test(name)) return 'box';
    if (/relative.to$/.test(name)) return 'anchor()';
    if (/default.widget$/.test(name))
      return `keep(new Gtk.Button(${gtk === 3 ? '{ can_default: true }' : ''}))`;
    return 'label()';
  }

  const argumentsFor = ({ name, inputs }, self, effects) =>
    inputs
      .map((input) => valueFor(input, inputs.length === 1 ? name : input.name, self, effects))
      .join(', ');

  /** A property takes null where its setter does. */
  function valueOfProperty(members, { name, type }, self, effects) {
    const setter = members.find((each) => each.name === `set_${snake(name)}`);
    const nullable = name !== 'relative-to' && setter?.inputs[0].nullable;
    return valueFor({ type, nullable }, name, self, effects);
  }

  const usable = (type) =>
    membersWithInherited(showcase, type).filter(
      ({ name }) => !NEVER.some((pattern) => pattern.test(`${type}.${name}`)),
    );

  function construction(type, effects) {
    const self = { name: `${type[0].toLowerCase()}${type.slice(1)}${++made}`, type };
    const members = usable(type);
    const { members: own } = showcase.classes.find(({ name }) => name === type);
    const constructor = pick(own.filter(({ kind }) => kind === 'constructor'));
    const first = pick(
      members.filter(
        ({ kind, name, writable }) =>
          kind === 'property' && writable && !/^(visible|active|popover|align-widget)/.test(name),
      ),
    );
    const source =
      random() < 0.6
        ? `Gtk.${type}.${constructor.name}(${argumentsFor(constructor, self, effects)})`
        : `new Gtk.${type}({ ${snake(first.name)}: ${valueOfProperty(members, first, self, effects)} })`;
    effects.push(() => subjects.push(self));
    return `void add(watch('${self.name}', ${source}))`;
  }

  function use(self, effects) {
    const { name, type, owner } = self;
    if (showcase.classes.find((each) => each.name === type).isActionable && random() < 0.04)
      return `${name}.${pick(ACTION_STEPS)}`;
    const members = usable(type).filter((each) =>
      each.kind === 'property'
        ? each.writable
        : each.kind === 'method' || each.flags?.includes('action'),
    );
    // Every value is read after each step anyway, so getters come up less often.
    const drawn = pick(members);
    const member = drawn.name.startsWith('get_') ? pick(members) : drawn;
    if (owner && /relative.to$/.test(member.name)) return `${name}.get_relative_to()`;
    // A menu button lets go of its popover for a new one, and a popover without a parent can't show.
    if (
      /^(set_)?(popover|popup|menu.model|create_popup_func)$/.test(member.name) &&
      member.name + member.kind !== 'popupmethod'
    )
      effects.push(() => (subjects = subjects.filter((each) => each.owner !== self)));
    if (member.kind === 'signal') return `${name}.emit('${member.name}')`;
    if (member.name === 'get_pointing_to')
      return `[${name}.get_pointing_to()].map(([isSet, area]) => isSet && area)`;
    if (member.name === 'set_relative_to') return `${name}.set_relative_to(anchor())`;
    if (member.kind === 'method')
      return `${name}.${member.name}(${argumentsFor(member, self, effects)})`;
    return `void (${name}.${snake(member.name)} = ${valueOfProperty(members, member, self, effects)})`;
  }

  // Few classes at a time, so that buttons of a kind meet in groups.
  const types = [pick(showcase.classes).name, pick(showcase.classes).name];
  const buttons = showcase.classes.map(({ name }) => name).filter((name) => !OPENS.test(name));
  const steps = [];
  while (steps.length < STEPS) {
    const effects = [];
    const subject = steps.length < 3 ? undefined : pick(subjects);
    // With two popovers open, what GTK 3 does depends on the focus, which no program here controls.
    const hasPopover = gtk === 3 && subjects.some((each) => OPENS.test(each.type));
    const type = subject?.type ?? pick(hasPopover ? buttons : types);
    const step = subject ? use(subject, effects) : construction(type, effects);
    if (!allows(`${type} ${step}`)) continue;
    for (const effect of effects) effect();
    steps.push(step);
  }
  return steps;
}

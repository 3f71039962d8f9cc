import { describe, expect, it } from 'vitest';
import { JAVASCRIPT, linesOf, PYTHON, scanOf } from './kit.js';

const python = (...lines) => ({ 'app.py': PYTHON + lines.join('\n') });

describe('advice', () => {
  const files = {
    'a.py': `${PYTHON}Kit.Box().add(x)\nKit.Window().add(x)`,
    'b.js': `${JAVASCRIPT}new Kit.Box().add(x);`,
    'c.c': 'void f (KitWindow *w) { kit_holder_add ((KitHolder *) w, x); }',
  };

  it("fits the receiver, in the file's language", async () => {
    const { findings } = await scanOf(files);
    const adds = findings.filter(({ symbol }) => symbol === 'kit_holder_add');
    expect(adds.map(({ file, successors, note }) => [file, successors, note])).toEqual([
      ['a.py', ['Kit.Box.append()'], 'Call Kit.Box.append().'],
      ['a.py', ['Kit.Window.set_child()'], 'It has one child.'],
      ['b.js', ['Kit.Box.append()'], 'Call Kit.Box.append().'],
      ['c.c', ['kit_window_set_child'], 'It has one child.'],
    ]);
    expect(adds[0]).toMatchObject({
      line: 2,
      column: 11,
      kind: 'removed',
      breaking: true,
      certain: true,
    });
  });
});

describe('a finding is a line that must change', () => {
  it('is none for a type that only got another parent', async () => {
    expect(await linesOf(python('Kit.Box(spacing=1)', 'Kit.Menu()'))).toEqual(['3 KitMenu']);
  });

  it('is none for a method that the receiver now has itself, except in C', async () => {
    expect(await linesOf(python('Kit.Box().remove(x)', 'Kit.Window().remove(x)'))).toEqual([
      '3 kit_holder_remove',
    ]);
    expect(await linesOf(python('Kit.Holder.remove(Kit.Box(), x)'))).toEqual([
      '2 kit_holder_remove',
    ]);
    expect(await linesOf({ 'a.c': 'void f (KitBox *b) { kit_holder_remove (b, x); }' })).toEqual([
      '1 kit_holder_remove',
    ]);
  });

  it('is not certain where some classes of an abstract type keep the method', async () => {
    expect(await linesOf(python('def f(h: Kit.Holder):', ' h.remove(x)', ' h.add(x)'))).toEqual([
      '2 KitHolder',
      '3 kit_holder_remove?',
      '4 kit_holder_add',
    ]);
  });

  it('is none for a call that has been ported, or whose number only got wider', async () => {
    const code = python(
      'w = Kit.Window()',
      'w.place(1, 2)',
      'w.place(1)',
      'w.place(*at)',
      'Kit.Box().resize(1)',
    );
    expect(await linesOf(code)).toEqual(['3 kit_window_place', '5 kit_window_place?']);
  });

  it('is none in comments, other strings and dead code', async () => {
    const files = {
      'a.py': `${PYTHON}# Kit.Menu()\nx = "Kit.Menu()"\n'''\nKit.Menu\n'''\nprint("draw")`,
      'b.js': `${JAVASCRIPT}// Kit.Menu\n/* Kit.Menu */ log(\`Kit.Menu\`, /Kit.Menu/);`,
      'c.c': '/* KitMenu */ // KitMenu\nchar *s = "\\" KitMenu";\n#if 0\nKitMenu *m;\n#endif\n',
      'd.ui': '<interface><!-- <object class="KitMenu"/> --><object class="KitBox"/></interface>',
    };
    expect(await linesOf(files)).toEqual([]);
  });
});

it.each([
  ['made.js', 'made.mjs'],
  ['made.mjs', 'made.js'],
])('tells an import of %s from one of %s', async (ours, other) => {
  const files = {
    [ours]: `${JAVASCRIPT}export var made = new Kit.Box();`,
    [other]: 'export var made = new Set();',
    'main.js': `import * as a from './${ours}';\nimport * as b from './${other}';\na.made.add(1);\nb.made.add(1);`,
  };
  expect(await linesOf(files)).toEqual(['3 kit_holder_add']);
});

describe('a match by name alone', () => {
  it('is reported, as not certain', async () => {
    expect(await linesOf(python('def f(x):', ' x.show_all()'))).toEqual(['3 kit_part_show_all?']);
  });

  it('is none for an interface that no subclass of the declared type has', async () => {
    const code = python(
      'def f(part: Kit.Part, base: Kit.Base):',
      ' part.connect("spoke", print)',
      ' base.connect("spoke", print)',
    );
    expect(await linesOf(code)).toEqual(['4 KitSpeaker::spoke?']);
  });

  it("is all that a UI file's id gives to an attribute which the class assigns itself", async () => {
    const files = {
      'a.ui': '<interface><object class="KitBox" id="service"/></interface>',
      ...python(
        'from elsewhere import *',
        'class Own:',
        ' def a(self, given): self.service = given',
        ' def b(self): self.service.show_all()',
        'class Filled:',
        ' def a(self): self.service = None',
        ' def b(self): self.service.show_all()',
        'class Fetched:',
        ' def a(self, ui): self.service = ui.fetch("service")',
        ' def b(self): self.service.show_all()',
      ),
    };
    expect(await linesOf(files)).toEqual([
      '5 kit_part_show_all?',
      '8 kit_part_show_all',
      '11 kit_part_show_all',
    ]);
  });

  it("is none in a file that uses only GNOME Shell's toolkit", async () => {
    const code = "import St from 'gi://St';\nnew St.Bin().show_all();";
    expect(await linesOf({ 'a.js': code })).toEqual([]);
    expect(await linesOf({ 'a.js': JAVASCRIPT + code })).toEqual(['3 kit_part_show_all?']);
  });

  it('is none for a name that the language or the project has too', async () => {
    const code = python(
      'def f(x):',
      ' x.add(1)',
      ' x.show_all()',
      'class Mine:',
      ' def show_all(self): pass',
    );
    expect(await linesOf(code)).toEqual([]);
  });
});

describe('with a target alone', () => {
  const code = python('w = Kit.Window()', 'w.hide()', 'w.shake()', 'Kit.Grid()');

  it('lists what is deprecated there, with its successor', async () => {
    const { findings } = await scanOf(code, { to: 'Kit-2.0' });
    expect(findings).toMatchObject([
      {
        line: 3,
        symbol: 'kit_part_hide',
        kind: 'deprecated',
        breaking: false,
        successors: ['Kit.Part.set_visible()'],
      },
    ]);
  });

  it.each([
    ['2.2', ['4 kit_window_shake', '5 KitGrid']],
    ['2.4', ['5 KitGrid']],
    ['2.6', ['3 kit_part_hide', '5 KitGrid']],
    ['2.8', ['3 kit_part_hide']],
  ])('holds the code to release %s', async (release, lines) => {
    expect(await linesOf(code, { to: `Kit-2.0@${release}` })).toEqual(lines);
  });

  it('finds what is too new beside what is gone, in code that is half ported', async () => {
    const half = python('Kit.Menu()', 'Kit.Grid()');
    const { findings } = await scanOf(half, { from: 'Kit-1.0', to: 'Kit-2.0@2.4' });
    expect(findings.map(({ kind, breaking, message }) => [kind, breaking, message])).toEqual([
      ['removed', true, 'the class is gone'],
      ['too-new', true, 'needs 2.8, which is newer than 2.4'],
    ]);
  });
});

describe('girdoc-ignore', () => {
  it.each([
    [
      'a.py',
      `${PYTHON}Kit.Menu() # girdoc-ignore\nKit.Menu()\n# girdoc-ignore: later\nKit.Menu()\nKit.Menu("girdoc-ignore")`,
    ],
    [
      'a.ts',
      `${JAVASCRIPT}Kit.Menu; // girdoc-ignore\nKit.Menu;\n/* girdoc-ignore */\nKit.Menu;\nKit.Menu('girdoc-ignore');`,
    ],
    [
      'a.c',
      '\nKitMenu *a; /* girdoc-ignore */\nKitMenu *b;\n// girdoc-ignore\nKitMenu *c;\nKitMenu *d = "girdoc-ignore";',
    ],
    [
      'a.ui',
      '<interface>\n@ <!-- girdoc-ignore -->\n@\n<!-- girdoc-ignore -->\n@\n@ girdoc-ignore'.replaceAll(
        '@',
        '<object class="KitMenu"/>',
      ),
    ],
  ])('silences its line in %s, or the next if it stands alone', async (file, text) => {
    expect(await linesOf({ [file]: text })).toEqual(['3 KitMenu', '6 KitMenu']);
  });
});

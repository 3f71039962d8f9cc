import { describe, expect, it } from 'vitest';
import { checkComment, checkGuide, contextOf } from '../../src/markup/index.js';
import { scopeOf } from '../../src/model/library.js';
import { findSymbol } from '../../src/model/symbols.js';
import { context, htmlOf, library, scope } from './fixtures.js';

describe('mentions', () => {
  it.each([
    ['[class@Demo.Dial]', '{DemoDial}'],
    ['[class@Dial]', '{DemoDial}'],
    ['[`class@Base.Widget`]', '{BaseWidget}'],
    ['[ctor@Demo.Dial.new]', '{demo_dial_new()}'],
    ['[method@Dial.turn_by]', '{demo_dial_turn_by()}'],
    ['[vfunc@Dial.turn_by]', '{DemoDialClass.turn_by}'],
    ['[method@DialClass.set_skin]', '{demo_dial_class_set_skin()}'],
    ['[method@Dial.show]', '{base_widget_show()}'],
    ['[property@Dial:is-locked]', '{DemoDial:is-locked}'],
    ['[signal@Demo.Dial::turned]', '{DemoDial::turned}'],
    ['[enum@Demo.Way.LEFT]', '{DEMO_WAY_LEFT}'],
    ['[func@Demo.init]', '{demo_init()}'],
    ['[id@demo_init]', '{demo_init()}'],
    ['a #DemoDial.', 'a {DemoDial}.'],
    ['#DemoDials and #DemoDial<!-- -->s', '{DemoDial}s and {DemoDial}s'],
    ['#DemoDial:is_locked: yes', '{DemoDial:is-locked}: yes'],
    ['#DemoDial:can-focus', '{BaseWidget:can-focus}'],
    ['#DemoDial::notify::is-locked', '{BaseWidget::notify}'],
    ['#DemoPoint.x', '{DemoPoint.x}'],
    ['#DemoDialClass.turn_by()', '{DemoDialClass.turn_by}'],
    ['`DemoDial`Class.turn_by()', '{DemoDialClass.turn_by}'],
    ['the ::turned signal', 'the {DemoDial::turned} signal'],
    ['%DEMO_WAY_LEFT or %NULL', '{DEMO_WAY_LEFT} or {NULL}'],
    ['`TRUE`, FALSE', '{TRUE}, {FALSE}'],
    ["@dial's `n_steps`", "{dial}'s {n_steps}"],
    ['demo_init() and `demo_init()`', '{demo_init()} and {demo_init()}'],
    ['a DemoDial from demo_dial_new', 'a {DemoDial} from {demo_dial_new()}'],
    ['<type>DemoDial</type>', '{DemoDial}'],
  ])('reads %s', (text, html) => expect(htmlOf(text)).toBe(html));

  it.each([
    'mail me@example.org about issue #12',
    'a colour such as #ff0000 or #rrggbb',
    '100% of %s and %lld',
    'JavaScript, OpenGL and snake_case',
    'the file demo_init.h in /usr/DemoDial',
    'matrix[row][column] or [optional]',
  ])('finds none in: %s', (text) => expect(htmlOf(text)).toBe(text));

  it.each([
    ['[method@Dial.gone]', '<code>Dial.gone</code>'],
    ['#DemoGone and %DEMO_GONE', '<code>DemoGone</code> and <code>DEMO_GONE</code>'],
    ['a :hover state', 'a <code>:hover</code> state'],
    ['`$`, ```, `!`', '<code>$</code>, <code>`</code>, <code>!</code>'],
    ['__FILE__', '<code>__FILE__</code>'],
    ['printf() of @other', '<code>printf()</code> of <code>other</code>'],
    ['[property@Dial:is-locked[ is set', '{DemoDial:is-locked} is set'],
    ['[propertyDial:is-locked]', '{DemoDial:is-locked}'],
    ['[method@Demo,Dial.turn_by]', '{demo_dial_turn_by()}'],
    ['[method@Dial.turn_by turns', '{demo_dial_turn_by()} turns'],
    ['a `DemoDial with a `value`', 'a {DemoDial} with a <code>value</code>'],
    ['a ``DemoDial`', 'a {DemoDial}'],
  ])('leaves no markup of %s', (text, html) => expect(htmlOf(text)).toBe(html));

  it('reads an inherited comment in the namespace that wrote it', () => {
    const inherited = contextOf(scope, findSymbol(scope, 'base_widget_show'));
    expect(htmlOf('[method@Widget.hide]', {}, inherited)).toBe('{base_widget_hide()}');
  });

  it("reads `@name` in a struct's comment as its field", () => {
    expect(htmlOf('@x', {}, contextOf(scope, findSymbol(scope, 'DemoPoint')))).toBe(
      '{DemoPoint.x}',
    );
  });

  it('tries the fallbacks of a guide in order', () => {
    const mention = ({ target }) => target.entry.namespaceId;
    const guide = { scope: scopeOf(library, 'Base-2.0'), fallbacks: [scope] };
    expect(htmlOf('[class@Widget] [class@Dial]', { mention }, guide)).toBe('Base-2.0 Demo-1.0');
  });

  it.each(['1.0', '2.0'])('leads from Base %s up to the Demo that includes it', (version) => {
    const base = scopeOf(library, `Base-${version}`);
    const mention = ({ target }) => target.entry.namespaceId;
    expect(htmlOf('#DemoDial', { mention }, { scope: base, library })).toBe(`Demo-${version}`);
  });
});

describe('links', () => {
  const page = (href) => `https://example.org/${href}`;
  it.each([
    ['[turn][method@Dial.turn_by]', '<a href="Dial.html#turn_by">turn</a>'],
    ['[class@Base.Widget#widget-sizes]', '<a href="Widget.html#widget-sizes">{BaseWidget}</a>'],
    ['[class@Dial#gone]', '<a href="Dial.html">{DemoDial}</a>'],
    ['[keys][dial-keys]', '<a href="Dial.html#dial-keys">keys</a>'],
    ['[keys](#dial-keys)', '<a href="Dial.html#dial-keys">keys</a>'],
    ['[locked][DemoDial--is-locked]', '<a href="Dial.html#is-locked">locked</a>'],
    ['<link linkend="demo-init">start</link>', '<a href="init.html">start</a>'],
    ['[a widget](../base1/class.Widget.html)', '<a href="Widget.html">a widget</a>'],
    ['[guide](porting.html#x)', '<a href="https://example.org/porting.html#x">guide</a>'],
    ['[a section][elsewhere] and [gone](#gone)', 'a section and gone'],
    ['(see http://a.org/b_c#d).', '(see <a href="http://a.org/b_c#d">http://a.org/b_c#d</a>).'],
    ['<ulink url="http://a.org">a</ulink>', '<a href="http://a.org">a</a>'],
    ['[x](javascript:alert(1)) <a href=" java\tscript:x">y</a> [z](//a.org)', 'x y z'],
  ])('follows %s', (text, html) => expect(htmlOf(text, { page })).toBe(html));

  it('shows a link to a guide as text when the guide has no address', () => {
    expect(htmlOf('[guide](porting.html)')).toBe('guide');
  });

  it('puts no link inside another', () => {
    const mention = (_, linkable) => String(linkable);
    expect(htmlOf('[#DemoDial](http://a.org) #DemoDial', { mention })).toBe(
      '<a href="http://a.org">false</a> true',
    );
  });
});

describe('diagnostics', () => {
  const check = (text, more) => checkComment({ text, line: 100, ...more }, context, 'demo_x');

  it('gives the file, the line, the C source and a suggestion', () => {
    const source = { file: 'src/dial.c', line: 7 };
    expect(check('One.\n\n- two\n  [method@Dial.trun_by]', { source })).toEqual([
      {
        code: 'unresolved-link',
        message:
          '[method@Dial.trun_by] names nothing in Demo-1.0 or its includes (comment at src/dial.c:7)',
        file: 'file-0.gir',
        line: 103,
        symbol: 'demo_x',
        hint: 'Did you mean Dial.turn_by?',
      },
    ]);
  });

  it.each([
    ['#DemoDail', 'Did you mean DemoDial?'],
    ['demo_dial_turn_bye()', 'Did you mean demo_dial_turn_by?'],
    ['#DemoDial:can-focsu', 'Did you mean DemoDial:can-focus?'],
    ['[class@Bsae.Widget]', 'Did you mean Base.Widget?'],
    ['[it][class@Base.Widgt]', 'Did you mean Base.Widget?'],
    ['[signal@Dial::turned[', 'Write [signal@Dial::turned].'],
  ])('suggests a fix for %s', (text, hint) => {
    expect(check(`First.\n${text}`)).toMatchObject([{ line: 101, hint }]);
  });

  it('passes over what no GIR file would hold', () => {
    expect(check('printf(), %EINVAL, %DEMO_TYPE_DIAL, #gint, `demo_gone()` and @gone')).toEqual([]);
  });

  it("counts a guide's lines from one", () => {
    expect(checkGuide('# Title\n\n[class@Gone]', 'a.md', { scope })).toMatchObject([
      { file: 'a.md', line: 3 },
    ]);
  });
});

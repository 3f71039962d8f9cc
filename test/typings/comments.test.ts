import { join } from 'node:path';
import fc from 'fast-check';
import { Application, LogLevel, TSConfigReader } from 'typedoc';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { importLibrary } from '../../src/gir/load.js';
import { propertyRuns } from '../support/damage.js';
import { girText, libraryOf } from '../support/gir.js';
import { programOf, projectWith, renderTypings } from '../support/typings.js';

const doc = (text) => `<doc xml:space="preserve">${text}</doc>`;

const DEMO = girText(`
  <enumeration name="Side" c:type="DemoSide"><member name="start" value="0" c:identifier="DEMO_SIDE_START"/></enumeration>
  <record name="Box" c:type="DemoBox">${doc('Holds things.')}
    <method name="measure" c:identifier="demo_box_measure" version="1.2" deprecated="1" deprecated-version="1.4" throws="1">
      ${doc('Measures from %DEMO_SIDE_START, unless @function is %NULL.')}
      <doc-deprecated>Use #DemoBox.</doc-deprecated>
      <return-value>${doc('%TRUE if it fits')}<type name="gboolean"/></return-value>
      <parameters>
        <parameter name="function">${doc('the names')}<array length="1"><type name="utf8"/></array></parameter>
        <parameter name="count">${doc('their number')}<type name="gint"/></parameter>
        <parameter name="width" direction="out">${doc('the width')}<type name="gint"/></parameter>
      </parameters>
    </method>
  </record>`);

describe('what an editor shows for a method', () => {
  let text, tags, links;

  beforeAll(async () => {
    const checker = programOf(await projectWith(libraryOf(DEMO))).getTypeChecker();
    const module = checker.getAmbientModules().find(({ name }) => name.includes('Demo?'));
    const method = module.exports.get('Demo').exports.get('Box').members.get('measure');
    const parts = method.getDocumentationComment(checker);
    text = ts.displayPartsToString(parts);
    links = parts.filter(({ kind }) => kind === 'linkName').map((part) => part.text);
    tags = method.getJsDocTags(checker).map((tag) => [tag.name, ts.displayPartsToString(tag.text)]);
  });

  it('has JavaScript names in its prose, and links that resolve', () => {
    expect(text).toBe('Measures from {@link Demo.Side.START}, unless `function_` is `null`.');
    expect(links).toEqual(['Demo.Side.START']);
  });

  it('describes the parameters and results that GJS has', () => {
    expect(tags).toEqual([
      ['param', 'function_ - the names'],
      ['returns', 'An array of:\n- `result`: `true` if it fits\n- `width`: the width'],
      ['throws', 'A `GLib.Error` on failure.'],
      ['since', '1.2'],
      ['deprecated', 'Since 1.4. Use {@link Demo.Box}.'],
    ]);
  });
});

it('leaves descriptions out on request', async () => {
  const files = await renderTypings(libraryOf(DEMO), { comments: false });
  expect(files['demo-1.0.d.ts']).not.toContain('Holds things');
});

it('keeps any comment and any value inside its comment', async () => {
  const scraps = [
    '*/',
    '*',
    '/',
    '/*',
    '\n',
    '\r',
    '\u2028',
    '`',
    '```',
    '|[',
    ']|',
    '@',
    '@ts-ignore',
    '{@link',
    '}',
    '\\',
    ' ',
    'a',
    '#DemoBox',
    '<!--',
    '&#42;',
    '&#47;',
  ];
  const texts = fc
    .array(fc.constantFrom(...scraps), { maxLength: 12 })
    .map((parts) => parts.join(''));
  await fc.assert(
    fc.asyncProperty(texts, async (raw) => {
      const text = raw.replace(/[&<\r\n]/g, (each) => `&#${each.charCodeAt(0)};`);
      const body = `<constant name="A" value="${text}" version="${text}">${doc(text)}<type name="utf8"/></constant>
        <function name="f"><parameters><parameter name="p">${doc(text)}<type name="gint"/></parameter></parameters></function>`;
      const printed = async (comments) => {
        const files = await renderTypings(libraryOf(girText(body)), { comments });
        const source = ts.createSourceFile(
          'a.d.ts',
          files['demo-1.0.d.ts'],
          ts.ScriptTarget.Latest,
        );
        expect([source.parseDiagnostics, source.commentDirectives ?? []]).toEqual([[], []]);
        return ts.createPrinter({ removeComments: true }).printFile(source);
      };
      expect(await printed(true)).toBe(await printed(false));
    }),
    propertyRuns(150),
  );
});

it("passes TypeDoc's link validation for the built-in set", async () => {
  const { library } = await importLibrary(['Gtk-3.0', 'Gtk-4.0'], { builtin: true });
  const tsconfig = {
    compilerOptions: { strict: true, target: 'es2022', lib: ['es2022'], types: [] },
  };
  const folder = await projectWith(library, { 'tsconfig.json': JSON.stringify(tsconfig) });
  const application = await Application.bootstrap(
    {
      entryPoints: [join(folder, '@types')],
      entryPointStrategy: 'expand',
      tsconfig: join(folder, 'tsconfig.json'),
      name: 'typings',
      readme: 'none',
      disableSources: true,
      validation: { invalidLink: true, notExported: false, rewrittenLink: false },
    },
    [new TSConfigReader()],
  );
  const problems = [];
  application.logger.log = (message, level) => level >= LogLevel.Warn && problems.push(message);
  const project = await application.convert();
  application.validate(project);
  const linked = Object.values(project.reflections).filter(({ comment }) =>
    comment?.summary.some(({ tag, target }) => tag === '@link' && target),
  );
  expect(problems).toEqual([]);
  expect(linked.length).toBeGreaterThan(100);
});

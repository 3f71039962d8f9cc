import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadLibrary } from '../../../src/gir/load.js';
import { run } from '../../support/command.js';
import { filesUnder, scratchFolder } from '../../support/folders.js';
import { programOf, projectWith } from '../../support/typings.js';

let checker;

beforeAll(async () => {
  const { library } = await loadLibrary(['Gtk-3.0', 'Gtk-4.0']);
  checker = programOf(await projectWith(library, {}, { comments: false })).getTypeChecker();
});

/** Symbol keys and `#private` have no name to ask for, and `$signals` is documented as a type only. */
function isAskable(symbol) {
  const isLater = symbol.getJsDocTags().some(({ name }) => name === 'since');
  return !/^(__@|#|__#|\$signals$|prototype$)/.test(symbol.name) && !isLater;
}

/** The members of a type that `owner` declares itself, and the names of the rest. */
function contentsOf(type, owner, depth) {
  const homes = new Set(owner.declarations);
  const isOwn = (symbol) =>
    depth === 0 ||
    symbol.declarations?.some(
      ({ parent }) =>
        homes.has(parent) || homes.has(parent.parent) || homes.has(parent.parent?.parent?.parent),
    );
  const all = checker.getPropertiesOfType(type);
  return {
    members: all
      .filter((each) => isOwn(each) && isAskable(each))
      .map((each) => memberOf(each, depth)),
    inherited: all.map(({ name }) => name),
  };
}

function memberOf(member, depth) {
  const symbol = member.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(member) : member;
  const type = checker.getTypeOfSymbol(symbol);
  const isClass = Boolean(symbol.flags & ts.SymbolFlags.Class);
  const hasStatics = depth === 0 && (isClass || symbol.flags & ts.SymbolFlags.Enum);
  const signatures = type.getCallSignatures();
  return {
    name: member.name,
    value:
      type.isNumberLiteral() && !(depth > 0 && isInstanceMember(symbol)) ? type.value : undefined,
    construction: isClass ? constructionOf(type) : undefined,
    isData: depth > 0 && signatures.length === 0,
    arities: signatures.filter((each) => !each.thisParameter).map((each) => each.parameters.length),
    statics: hasStatics ? contentsOf(type, symbol, 1) : undefined,
    instance: isClass ? contentsOf(checker.getDeclaredTypeOfSymbol(symbol), symbol, 1) : undefined,
  };
}

function isInstanceMember(symbol) {
  return ts.isInterfaceDeclaration(symbol.declarations[0].parent);
}

/** `refused` if the typings forbid `new`, `fields` if they let it take a struct's fields or nothing. */
function constructionOf(type) {
  const [{ declaration, parameters }] = type.getConstructSignatures();
  if (declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private)
    return 'refused';
  const isProtected = declaration?.modifiers?.length > 0;
  return !isProtected && parameters.every(({ name }) => name === 'fields') && declaration
    ? 'fields'
    : undefined;
}

function moduleOf(id) {
  const [name, version] = id.split('-');
  const specifier = version ? `gi://${name}?version=${version}` : name;
  const module = checker.getAmbientModules().find((each) => each.name === `"${specifier}"`);
  const namespace = checker.getAliasedSymbol(module.exports.get('default'));
  return { name, version, contents: contentsOf(checker.getTypeOfSymbol(namespace), namespace, 0) };
}

describe.each([
  [
    ['Gtk-4.0', 'Gdk-4.0', 'Gio-2.0', 'GLib-2.0', 'GObject-2.0', 'Pango-1.0', 'cairo', 'system'],
    19_000,
  ],
  [['Gtk-3.0', 'Gdk-3.0'], 12_000],
])('the typings of %s', (ids, atLeast) => {
  let report;

  beforeAll(async () => {
    const folder = scratchFolder({ 'declared.json': JSON.stringify(ids.map(moduleOf)) });
    const probe = fileURLToPath(new URL('probe.js', import.meta.url));
    // The report is the proof that it ran: GJS may crash as it exits, freeing the empty structs.
    const { stderr } = await run('gjs', [probe, 'declared.json', 'report.json'], { cwd: folder });
    expect(filesUnder(folder), stderr.slice(-2000)).toContain('report.json');
    report = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));
  });

  it('declare nothing that GJS lacks', () => {
    expect(report.asked).toBeGreaterThan(atLeast);
    expect(report.absent).toEqual([]);
  });

  it('give each enum member the value that it has', () => {
    expect(report.wrongValue).toEqual([]);
  });

  it('give each function as many parameters as it takes', () => {
    expect(report.wrongArity).toEqual([]);
  });

  it('declare no method as a property', () => {
    expect(report.wrongKind).toEqual([]);
  });

  it('allow `new` for the structs that GJS can make, and for no others', () => {
    expect(report.wrongConstruction).toEqual([]);
  });

  it('leave nothing out', () => {
    expect(report.undeclared).toEqual([]);
  });
});

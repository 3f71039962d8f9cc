/** What a program's typings declare, as data for probe/main.js. */
import ts from 'typescript';

/** Symbol keys and `#private` have no name to ask for, and the rest are documented as types only. */
const isAskable = ({ name }) => !/^(__@|#|__#|\$(signals|final|library)$|prototype$)/.test(name);

const admitsNull = (type) =>
  (type.isUnion() ? type.types : [type]).some(
    ({ flags }) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Any | ts.TypeFlags.Unknown),
  );

/** No call matches a signature whose `this` is a sentence. */
const isUnmatched = ({ thisParameter }) =>
  /['"]$/.test(thisParameter?.valueDeclaration?.type?.getText() ?? '');

export function declarationsIn(program) {
  const checker = program.getTypeChecker();

  /** The members of a type that `owner` declares itself, and the names of the rest. */
  function contentsOf(type, owner, depth) {
    const homes = new Set(owner?.declarations);
    const isOwn = (symbol) =>
      !owner ||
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
    const callable = signatures.filter((each) => !isUnmatched(each));
    const isData = depth > 0 && signatures.length === 0;
    const isOfInstance = depth > 0 && ts.isInterfaceDeclaration(symbol.declarations[0].parent);
    return {
      name: member.name,
      value: type.isNumberLiteral() && !isOfInstance ? type.value : undefined,
      construction: isClass ? constructionOf(type) : undefined,
      isData,
      readsNull: isData ? admitsNull(type) : undefined,
      readsNever: isData ? Boolean(type.flags & ts.TypeFlags.Never) : undefined,
      isCallable: signatures.length > 0 ? callable.length > 0 : undefined,
      arities: callable.filter((each) => !each.thisParameter).map((each) => each.parameters.length),
      statics: hasStatics ? contentsOf(type, symbol, 1) : undefined,
      instance: isClass
        ? contentsOf(checker.getDeclaredTypeOfSymbol(symbol), symbol, 1)
        : undefined,
    };
  }

  return {
    /** A library by its id, or one of GJS's modules by its name. */
    module(id) {
      const [name, version] = id.split('-');
      const specifier = version ? `gi://${name}?version=${version}` : name;
      const module = checker.getAmbientModules().find((each) => each.name === `"${specifier}"`);
      const exported = module.exports.get('default');
      const contents = contentsOf(
        checker.getTypeOfSymbol(checker.getAliasedSymbol(exported)),
        undefined,
        0,
      );
      return { name, version, contents };
    },

    /** The constants of one of the program's files, each holding an object that GJS provides. */
    constants(file) {
      const source = program.getSourceFile(`${program.folder}/${file}`);
      return checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map((symbol) => ({
        name: symbol.name,
        contents: contentsOf(checker.getTypeOfSymbol(symbol), undefined, 0),
      }));
    },
  };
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

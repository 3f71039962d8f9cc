// Runs TypeDoc, and pairs what it finds with the source of each declaration.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Application, Converter, ReflectionKind, TypeScript as ts } from 'typedoc';

export const GJS_FOLDER = 'src/typings/gjs';
export const LIBRARY_ENTRY = 'src/index.ts';

/**
 * The files without pages: those of an option, those for older GJS, and other names for the `cairo`
 * module's classes.
 */
const LEFT_OUT = /loose-signals|signal-names|application-globals|\.before\.|cairo-1\.0/;

const COMPILER_OPTIONS = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2023.d.ts'],
  types: [],
  strict: true,
  // Pages show declarations as they are written, so no package's types need to be read.
  moduleResolution: ts.ModuleResolutionKind.Classic,
};

const KINDS_WITH_SIGNATURES = ReflectionKind.FunctionOrMethod | ReflectionKind.Constructor;

function isShown(reflection) {
  if (!reflection.project.getReflectionById(reflection.id)) return false;
  for (let each = reflection; each; each = each.parent) {
    if (each.kindOf(ReflectionKind.TypeLiteral | ReflectionKind.Reference)) return false;
  }
  return true;
}

/** Each public declaration's syntax node with its reflection, in the order of the exports. */
export async function readDeclarations() {
  const additions = readdirSync(GJS_FOLDER, { recursive: true })
    .filter((file) => file.endsWith('.d.ts') && !LEFT_OUT.test(file))
    .map((file) => `${GJS_FOLDER}/${file.replaceAll('\\', '/')}`);
  const entryPoints = [...additions.sort(), LIBRARY_ENTRY];
  const app = await Application.bootstrap(
    {
      entryPoints,
      // The additions mention types that only generated typings have.
      skipErrorChecking: true,
      disableSources: true,
      excludeExternals: true,
      excludeInternal: true,
      readme: 'none',
      logLevel: 'Error',
    },
    [],
  );
  app.options.setCompilerOptions(entryPoints, COMPILER_OPTIONS, undefined);

  const found = [];
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    for (const node of context.getSymbolFromReflection(reflection)?.declarations ?? []) {
      const isWhole = ts.isVariableDeclaration(node) || !reflection.kindOf(KINDS_WITH_SIGNATURES);
      if (isWhole) found.push({ node, reflection });
    }
  });
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, (_context, reflection, node) => {
    if (node && reflection.parent.kindOf(KINDS_WITH_SIGNATURES)) found.push({ node, reflection });
  });
  if (!(await app.convert())) throw new Error('TypeDoc could not read the API');

  const isOwn = (node) => resolve(node.getSourceFile().fileName).startsWith(resolve('src'));
  const shown = found.filter(({ node, reflection }) => isOwn(node) && isShown(reflection));
  // An inherited member comes once for each type that has it.
  return [...new Map(shown.map((each) => [each.node, each])).values()];
}

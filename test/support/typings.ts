import { join, relative } from 'node:path';
import ts from 'typescript';
import { packageFile } from '../../src/package-files.js';
import { createTypings } from '../../src/typings/index.js';
import { scratchFolder } from './folders.js';

/** The content of each file of a library's typings, by path. */
export async function renderTypings(library, options) {
  const typings = createTypings(library, options);
  const parts = await Promise.all(typings.parts.map((part) => typings.render(part)));
  return Object.fromEntries(
    parts.flatMap(({ files }) => files).map((f) => [f.path, Buffer.from(f.content).toString()]),
  );
}

/** A folder with a library's typings in `@types`, and these other files. */
export async function projectWith(library, files = {}, options = {}) {
  const typings = Object.entries(await renderTypings(library, options));
  return scratchFolder({
    ...Object.fromEntries(typings.map(([path, content]) => [`@types/${path}`, content])),
    ...files,
  });
}

const parsed = new Map();

/** A strict program of the typings and some files. TypeScript's own libraries are parsed once. */
export function programOf(folder, files = [], overrides = {}) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2022.d.ts'],
    types: [],
    typeRoots: [packageFile('node_modules', '@types')],
    ...overrides,
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (name.startsWith(folder)) return getSourceFile(name, ...rest);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  const roots = ['@types/index.d.ts', ...files].map((file) => join(folder, file));
  return Object.assign(ts.createProgram(roots, options, host), { folder });
}

/** The errors of a whole program, or of one of its files. Lines count from 1. */
export function errorsOf(program, file?) {
  const source = file && program.getSourceFile(join(program.folder, file));
  return ts.getPreEmitDiagnostics(program, source).map((error) => ({
    file: error.file && relative(program.folder, error.file.fileName),
    line: error.file && error.file.getLineAndCharacterOfPosition(error.start).line + 1,
    message: ts.flattenDiagnosticMessageText(error.messageText, '\n').slice(0, 600),
  }));
}

export function toJavaScript(source) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

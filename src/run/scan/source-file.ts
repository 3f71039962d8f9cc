/** Tells what language a file is in, and whether it can be read as source code. */
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { decodeText, normalised } from '../../gir/files/decode.js';
import { GirdocError } from '../../model/diagnostics.js';
import type { PassedOver, Source, SourceLanguage } from '../../scan/index.js';

/** Larger files are generated, and would cost far more memory than they are worth. */
const MAX_SOURCE_BYTES = 4 * 2 ** 20;
/** A script is minified if its lines are this long on average. */
const MINIFIED_LINE = 500;

// prettier-ignore
const LANGUAGES = new Map<string, SourceLanguage>(Object.entries({
  c: 'c', h: 'c', py: 'python', pyw: 'python', js: 'javascript', mjs: 'javascript', cjs: 'javascript',
  jsx: 'javascript', ts: 'typescript', mts: 'typescript', cts: 'typescript',
  ui: 'ui', glade: 'ui', xml: 'ui', builder: 'ui',
} as const));

// prettier-ignore
const OTHER_LANGUAGES = new Map(Object.entries({
  vala: 'Vala', gs: 'Genie', blp: 'Blueprint', rs: 'Rust', cc: 'C++', cpp: 'C++', cxx: 'C++',
  hh: 'C++', hpp: 'C++', cs: 'C#', go: 'Go', hs: 'Haskell', java: 'Java', swift: 'Swift', rb: 'Ruby',
  pl: 'Perl', pm: 'Perl', lua: 'Lua', raku: 'Raku', tsx: 'TSX', css: 'CSS', scss: 'CSS',
}));

const UI_MARKS = /<(object|template)\s[^>]*\bclass\s*=|<requires\s+lib=/;
const PYTHON_CODING = /^(?:[^\n]*\n)?[ \t]*#[^\n]*?coding[:=][ \t]*([\w-]+)/;

/** Source code is mostly ASCII, so a file in an unknown encoding is still worth reading. */
export function decodeSource(bytes: Buffer, file: string): string {
  try {
    return decodeText(bytes, file);
  } catch (error) {
    if (!(error instanceof GirdocError)) throw error;
    const text = bytes.toString('latin1');
    try {
      return normalised(new TextDecoder(PYTHON_CODING.exec(text)?.[1] ?? 'latin1').decode(bytes));
    } catch {
      return normalised(text);
    }
  }
}

function interpreterOf(path: string): SourceLanguage | undefined {
  const head = Buffer.alloc(100);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, head);
  } finally {
    closeSync(descriptor);
  }
  const name = /^#!.*?(python|gjs)/i.exec(head.toString('latin1'))?.[1]?.toLowerCase();
  return name === undefined ? undefined : name === 'gjs' ? 'javascript' : 'python';
}

function readAs(path: string, file: string, isNamed: boolean): Source | PassedOver | undefined {
  const passed = (reason: PassedOver['reason'], detail: string) => ({ file, reason, detail });
  // A build fills in templates such as `main.py.in` and `org.example.App.in`.
  const bare = path.replace(/(\.in)+$/, '');
  const extension = extname(bare).slice(1).toLowerCase();
  const other = OTHER_LANGUAGES.get(extension);
  if (other) return passed('language', other);
  if (/\.d\.[cm]?ts$/.test(bare) && !isNamed) return undefined;
  const stats = statSync(path);
  if (!stats.isFile()) return passed('unreadable', 'it is not a regular file');
  const mayBeScript = extension === '' || bare !== path || isNamed;
  const language = LANGUAGES.get(extension) ?? (mayBeScript ? interpreterOf(path) : undefined);
  if (!language)
    return isNamed
      ? passed('unreadable', 'its name gives no language that girdoc reads')
      : undefined;

  // Most XML files are not GtkBuilder's, and need no mention.
  const isExpected = isNamed || extension !== 'xml';
  if (stats.size > MAX_SOURCE_BYTES)
    return isExpected
      ? passed('too-large', `it is larger than ${MAX_SOURCE_BYTES / 2 ** 20} MB`)
      : undefined;
  const text = decodeSource(readFileSync(path), file);
  if (text.includes('\0')) return isExpected ? passed('binary', 'it is binary') : undefined;
  if (language === 'ui' && !/<interface[\s>]/.test(text) && !UI_MARKS.test(text))
    return isExpected ? passed('unreadable', 'it is not GtkBuilder XML') : undefined;
  if (!isExpected && !UI_MARKS.test(text)) return undefined;
  const isScript = language === 'javascript' || language === 'typescript';
  if (
    isScript &&
    (/\.min\.\w+$/.test(bare) || text.length > MINIFIED_LINE * text.split('\n').length)
  )
    return passed('minified', 'it is minified');
  return { file, language, text };
}

/** Undefined for a file that holds no code. `file` is how reports show the path. */
export function readSourceFile(
  path: string,
  file: string,
  isNamed: boolean,
): Source | PassedOver | undefined {
  try {
    return readAs(path, file, isNamed);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return { file, reason: 'unreadable', detail: `it can't be read (${code})` };
  }
}

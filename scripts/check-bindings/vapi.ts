/** Reads a .vapi file as `vapigen` writes it: one declaration a line, indented by tabs. */
import { snakeFromPascal } from '../../src/bindings/casing.js';

interface Container {
  readonly kind: string;
  /** The C type. */
  readonly cName: string;
  /** What starts the C names of its functions, and of its types or enum members. */
  readonly functionPrefix: string;
  readonly prefix: string;
}

const ATTRIBUTE = /\[[A-Z]\w*(?: \((?:"[^"]*"|[^"\]])*\))?\] ?/g;

function argument(attributes: string, name: string): string | undefined {
  return new RegExp(`[( ]${name} = "([^"]*)"`).exec(attributes)?.[1];
}

function containerOf(kind: string, name: string, attributes: string, outer?: Container): Container {
  const suffix =
    argument(attributes, 'lower_case_csuffix') ?? snakeFromPascal(name).replace(/^(.)_/, '$1');
  const functionPrefix =
    argument(attributes, 'lower_case_cprefix') ?? `${outer?.functionPrefix ?? ''}${suffix}_`;
  const cName = argument(attributes, 'cname') ?? `${outer?.prefix ?? ''}${name}`;
  const isEnum = kind === 'enum' || kind === 'errordomain';
  const prefix = argument(attributes, 'cprefix') ?? (isEnum ? functionPrefix.toUpperCase() : cName);
  return { kind, cName, functionPrefix, prefix };
}

/** The C symbols that one member declares. A virtual function is `GtkWidget/measure`. */
function symbolsOf(text: string, attributes: string, owner: Container): string[] {
  const stated = argument(attributes, 'cname');
  const head = text.split(/ [({=]|[;,]$|\[\d+\];$/)[0] ?? '';
  const name = (head.split(' ').at(-1) ?? '').replaceAll('@', '').replace(/<.*/, '');
  const words = head.split(' ');
  const dashed = (stated ?? name).replaceAll('_', '-');
  if (!text.includes(' ')) return [stated ?? owner.prefix + name];
  if (words.includes('const')) return [stated ?? owner.functionPrefix.toUpperCase() + name];
  if (words.includes('delegate')) return [stated ?? owner.prefix + name];
  if (text.endsWith('}')) return [`${owner.cName}:${dashed}`];
  if (!text.includes(' (')) return [`${owner.cName}.${stated ?? name}`];
  if (words.length === 2 || (words.length === 3 && words[1] === 'async')) {
    const [, suffix] = name.split('.');
    return [stated ?? `${owner.functionPrefix}new${suffix ? `_${suffix}` : ''}`];
  }
  const isSignal = words.includes('signal');
  const symbols = isSignal ? [`${owner.cName}::${dashed}`] : [];
  const isCalled = isSignal ? attributes.includes('HasEmitter') : !attributes.includes('NoWrapper');
  const callables = isCalled ? [stated ?? owner.functionPrefix + name] : [];
  if (words.includes('virtual') || words.includes('abstract')) {
    callables.push(`${owner.cName}/${argument(attributes, 'vfunc_name') ?? name}`);
  }
  if (words.includes('async')) {
    const finishes = callables.map((each) => `${each.replace(/_async$/, '')}_finish`);
    symbols.push(...finishes, argument(attributes, 'finish_name') ?? '');
  }
  return [...symbols, ...callables];
}

/** The declarations of each C symbol, without their attributes. */
export function readVapi(source: string): Map<string, string[]> {
  const declarations = new Map<string, string[]>();
  const add = (symbol: string, text: string): void => {
    declarations.set(symbol, [...(declarations.get(symbol) ?? []), text]);
  };
  // A function with a body opens a block that holds no declarations.
  const open: (Container | undefined)[] = [];
  let attributes = '';
  for (const line of source.split('\n').map((each) => each.trim())) {
    if (line.startsWith('[')) {
      attributes += line;
      continue;
    }
    const text = line.replace(ATTRIBUTE, '');
    const owner = open.at(-1);
    const opening = /(namespace|class|interface|struct|enum|errordomain) (\w+).* \{$/.exec(text);
    if (opening) {
      const container = containerOf(opening[1] ?? '', opening[2] ?? '', attributes, owner);
      if (container.kind !== 'namespace') add(container.cName, text.slice(0, -2));
      open.push(container);
    } else if (text.startsWith('}')) {
      if (!text.endsWith('{')) open.pop();
    } else if (text) {
      const bare = text.includes(' ') ? text.replace(/ \{$/, ';') : text.replace(/[,;]$/, '');
      for (const symbol of owner ? symbolsOf(bare, attributes, owner) : []) add(symbol, bare);
      if (text.endsWith('{')) open.push(undefined);
    }
    attributes = '';
  }
  return declarations;
}

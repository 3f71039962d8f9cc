/** Follows the declarations and assignments of one C file, token by token. */
import type { Compound } from '../../model/types.js';
import { commonAncestor } from '../members.js';
import { addTo } from '../../model/groups.js';
import { classOfObject } from '../project.js';
import { narrowed, typeAt, typeCalled, type CFile } from './expressions.js';
import { argumentsAt, isName } from './lexer.js';

const BINDS_CHILD = /^gtk_widget_class_bind_template_child(_internal)?(_private)?$/;

/** What holds in the whole file: its global variables, and the members of its structs. */
interface Lasting {
  readonly declared: Map<string, Compound[]>;
  readonly assigned: Map<string, Compound[]>;
}

/** The names that a declaration whose type is at `index` declares: `GtkWidget *a, *b = c;`. */
function declaredNames({ tokens: { texts, closers } }: CFile, index: number): string[] {
  if (texts[index - 2] === 'g_autoptr') return texts.slice(index + 2, index + 3);
  const names: string[] = [];
  for (let at = index + 1; ; at++) {
    while (texts[at] === '*' || texts[at] === 'const') at++;
    const name = texts[at];
    if (!isName(name) || !/^[=,;)[]$/.test(texts[at + 1] ?? '')) return names;
    names.push(name);
    while (at < texts.length && !/^[,;)}]$/.test(texts[at] ?? '')) at = (closers.get(at) ?? at) + 1;
    if (texts[at] !== ',') return names;
  }
}

function sweep(
  base: Omit<CFile, 'variable' | 'structMember'>,
  lasting: Lasting,
  visit?: (file: CFile, index: number) => void,
): void {
  const { project, tokens } = base;
  const { texts, offsets, closers } = tokens;
  const locals = new Map<string, { declared?: Compound; type?: Compound }>();
  const lastingType = (key: string): Compound | undefined =>
    narrowed(
      file,
      commonAncestor(project.scope, lasting.declared.get(key) ?? []),
      commonAncestor(project.scope, lasting.assigned.get(key) ?? []),
    );
  const file: CFile = {
    ...base,
    variable: (name) => (locals.has(name) ? locals.get(name)?.type : lastingType(name)),
    structMember: (name) => lastingType(`.${name}`),
  };
  const remember = (types: Map<string, Compound[]>, key: string, type: Compound | undefined) => {
    if (type && !types.get(key)?.includes(type)) addTo(types, key, type);
  };
  /** Assignments take effect at the end of their statement, whose right side reads the old value. */
  let pending: [local: { declared?: Compound; type?: Compound }, type?: Compound][] = [];
  let [structEnd, bodyEnd, parametersEnd] = [-1, -1, -1];

  function declare(index: number, type: Compound): void {
    for (const name of declaredNames(file, index)) {
      if (index < structEnd) remember(lasting.declared, `.${name}`, type);
      else if (index < bodyEnd || index < parametersEnd) locals.set(name, { declared: type, type });
      else remember(lasting.declared, name, type);
    }
  }

  function assign(index: number, name: string): void {
    const { type, end } = typeAt(file, index + 2);
    const whole = /^[;,)}]$/.test(texts[end] ?? '') ? type : undefined;
    const local = locals.get(name);
    if (/^(->|\.)$/.test(texts[index - 1] ?? '')) remember(lasting.assigned, `.${name}`, whole);
    else if (local) pending.push([local, whole]);
    else if (lasting.declared.has(name)) remember(lasting.assigned, name, whole);
    else if (whole) locals.set(name, { type: whole });
  }

  function bindChild(index: number): void {
    const [, owner, id] = argumentsAt(tokens, index + 1)?.map((at) => texts[at]) ?? [];
    const className = id && classOfObject(project, id, base.source, owner);
    remember(lasting.assigned, `.${id}`, typeCalled(file, className));
  }

  texts.forEach((text, index) => {
    // A `}` in the first column ends a function, even if a syntax error has unbalanced the braces.
    if (text === '}' && base.source.text[(offsets[index] ?? 0) - 1] === '\n' && index > structEnd)
      bodyEnd = Math.min(bodyEnd, index);
    if (text === ';' || text === '{') {
      for (const [local, type] of pending) local.type = narrowed(file, local.declared, type);
      pending = [];
    }
    if (index === bodyEnd || (text === ';' && index > bodyEnd)) locals.clear();
    if (text === '{') {
      const end = closers.get(index) ?? texts.length;
      if (texts[index - 1] === 'struct' || texts[index - 2] === 'struct') structEnd = end;
      else if (index > bodyEnd && texts[index - 1] === ')') bodyEnd = end;
    } else if (text === '(' && index > bodyEnd && index > parametersEnd) {
      parametersEnd = closers.get(index) ?? index;
    } else if (isName(text)) {
      const type = typeCalled(file, text);
      if (type) declare(index, type);
      else if (texts[index + 1] === '=') assign(index, text);
      else if (BINDS_CHILD.test(text)) bindChild(index);
    }
    visit?.(file, index);
  });
}

/** Calls `visit` for each token, with the types that variables have there. */
export function walkTokens(
  file: Omit<CFile, 'variable' | 'structMember'>,
  visit: (file: CFile, index: number) => void,
): void {
  const lasting = { declared: new Map(), assigned: new Map() };
  // Two passes are made, since a struct's member is often used above the function that assigns it.
  sweep(file, lasting);
  sweep(file, lasting, visit);
}

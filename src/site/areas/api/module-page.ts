import { compareText } from '../../../model/library.js';
import { upperFirst } from '../../../model/wording.js';
import { escaped, html, linked, NOTHING, type Html } from '../../html/html.js';
import type { Page, PageData } from '../../page/types.js';
import type { MemberData } from '../reference/symbol.js';
import { assetPath } from '../../addresses/routes.js';
import { itemAnchor, localName, lookUp, modulePath, modulesOf } from './catalogue.js';
import { blurbOf, runtimeOf, shelfOf, titleOf } from './catalogue.js';
import type { ApiItem, ApiModule } from './data.js';
import { declarationHtml, itemData, proseHtml, type Writer } from './items.js';

export interface ApiSection {
  readonly id: string;
  readonly title: string;
  /** For a type of the module's own. */
  readonly type?: MemberData;
  /** For a type that GIR defines and GJS adds to. */
  readonly note?: Html;
  /** Properties and an enum's values, which need only a line each. */
  readonly rows: readonly { anchor: string; declaration: Html; description: Html }[];
  readonly members: readonly MemberData[];
}

export interface ApiProps {
  readonly heading: string;
  readonly eyebrow: string;
  readonly introduction: Html;
  readonly imports?: Html;
  readonly sections: readonly ApiSection[];
}

declare module '../../page/types.js' {
  interface Views {
    ApiView: ApiProps;
  }
}

const LOOSE_ITEMS = new Map([
  ['function', 'Functions'],
  ['variable', 'Variables'],
  ['type', 'Type aliases'],
]);

/**
 * The order of a module's groups. Types have rank 0 and are sorted by name. Aliases come last,
 * since they mostly serve the other groups.
 */
const RANKS = new Map([
  ['Functions', -2],
  ['Variables', -1],
  ['Type aliases', 1],
]);

const isRow = ({ kind }: ApiItem): boolean => kind === 'property' || kind === 'value';

/** Each item under its type's name, or under the title for its kind if it belongs to no type. */
function groupsOf(module: ApiModule): [string, ApiItem[]][] {
  const groups = new Map<string, ApiItem[]>();
  for (const item of module.items) {
    const name = localName(module, item);
    const owner = item.path.slice(module.kind === 'namespace' ? 1 : 0, -1).join('.');
    const isType = ['class', 'interface', 'enum'].includes(item.kind);
    const isLoose = owner === '' || item.kind === 'type';
    const title = isType ? name : (isLoose && LOOSE_ITEMS.get(item.kind)) || owner;
    groups.set(title, [...(groups.get(title) ?? []), item]);
  }
  const rank = (title: string): number => RANKS.get(title) ?? 0;
  return [...groups].sort(([a], [b]) => rank(a) - rank(b) || compareText(a, b));
}

function sectionOf(writer: Writer, title: string, items: readonly ApiItem[]): ApiSection {
  const { page, module } = writer;
  const type = items.find((item) => localName(module, item) === title);
  const others = items.filter((item) => item !== type);
  const girType = module.kind === 'namespace' ? lookUp(page.site, module, title) : undefined;
  const href = typeof girType === 'object' ? page.link(girType) : undefined;
  const link = linked(html`<code>${escaped(`${items[0]?.path[0]}.${title}`)}</code>`, href);
  return {
    id: type ? itemAnchor(module, type) : title.toLowerCase().replace(/\W+/g, '-'),
    title,
    type: type && !href ? itemData(writer, type) : undefined,
    note: href ? html`${escaped(runtimeOf(module))} adds these to ${link}.` : undefined,
    rows: others.filter(isRow).flatMap((item) =>
      item.forms.slice(0, 1).map((form) => ({
        anchor: itemAnchor(module, item),
        declaration: declarationHtml(writer, item, form),
        description: proseHtml(writer, form.comment ?? form.deprecated),
      })),
    ),
    members: others.filter((item) => !isRow(item)).map((item) => itemData(writer, item)),
  };
}

function importOf({ kind, name, binding: language }: ApiModule): string | undefined {
  const [namespace, version] = name.split('-');
  if (language === 'python')
    return `import gi\ngi.require_version("${namespace}", "${version}")\nfrom gi.repository import ${namespace}`;
  if (kind === 'namespace')
    return `import ${namespace} from 'gi://${namespace}?version=${version}';`;
  if (kind === 'library') return `import * as ${name} from '${name}';`;
  const binding = upperFirst(name);
  return kind === 'module' ? `import ${binding} from '${name}';` : undefined;
}

export function modulePage(page: Page, module: ApiModule): PageData {
  const writer = { page, module };
  page.use(assetPath('api.css'));
  const statement = importOf(module);
  const props: ApiProps = {
    heading: titleOf(module),
    eyebrow:
      module.kind === 'library'
        ? 'Node.js'
        : `${module.binding ? 'Python' : 'TypeScript'} (${runtimeOf(module)})`,
    introduction: proseHtml(writer, module.comment ?? blurbOf(module)),
    imports: statement ? html`<pre>${escaped(statement)}</pre>` : NOTHING,
    sections: groupsOf(module).map(([title, items]) => sectionOf(writer, title, items)),
  };
  const links = modulesOf(page.site)
    .filter((each) => shelfOf(each) === shelfOf(module))
    .map((each) => ({
      label: titleOf(each),
      href: page.href(modulePath(each)),
      current: each === module,
    }));
  return {
    view: 'ApiView',
    props,
    title: props.heading,
    description: blurbOf(module),
    toc: props.sections.map(({ id, title }) => ({ id, label: escaped(title) })),
    nearby: { title: shelfOf(module), links },
  };
}

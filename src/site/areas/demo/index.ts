import { readFileSync } from 'node:fs';
import {
  DEMOS,
  demosOf,
  GTK_VERSIONS,
  gtkVersionOf,
  namespaceIdOf,
  type Demo,
  type GtkVersion,
} from '../../../demos/catalogue.js';
import { isCompound } from '../../../model/entries.js';
import { findEntry } from '../../../model/library.js';
import { packageFile } from '../../../package-files.js';
import type { Content, Page, Part, Section, SiteContext } from '../../page/types.js';
import { assetPath, DEMO_SCRIPT, entryPath } from '../../addresses/routes.js';
import { demoData } from './data.js';
import { livePanels } from './live.js';

/** A demo in its playground, the versions side by side. Only pages that call this load demo code. */
export function demoContent(page: Page, demo: Demo, versions: readonly GtkVersion[]): Content {
  page.use(assetPath('demos.css'));
  page.use(DEMO_SCRIPT);
  return { view: 'DemoView', props: demoData(page, demo, versions) };
}

const anchorOf = ({ name }: Demo): string => `demo-${name}`;

/** Each demo on the first of its pages that the site has, in the newest GTK. */
function placesOf({
  library,
  namespaces,
}: SiteContext): { demo: Demo; gtk: GtkVersion; path: string }[] {
  const gtk = GTK_VERSIONS.findLast((version) => namespaces.has(namespaceIdOf(version)));
  const namespace = gtk && namespaces.get(namespaceIdOf(gtk));
  if (!gtk || !namespace) return [];
  return DEMOS.flatMap((demo) => {
    const entry = demo.variants[gtk].types
      .map((type) => findEntry(namespace, type))
      .find(isCompound);
    return entry ? { demo, gtk, path: `${entryPath(library, entry)}#${anchorOf(demo)}` } : [];
  });
}

function scriptPart(asset: string, built: string): Part {
  const path = assetPath(asset);
  const read = () => readFileSync(packageFile('dist', 'demos', built));
  return { name: path, render: () => ({ files: [{ path, content: read() }], diagnostics: [] }) };
}

/** The editor is large, so a site that has no use for it goes without. */
function canHaveDemos({ namespaces, options }: SiteContext): boolean {
  return (
    [...namespaces.keys()].some(gtkVersionOf) ||
    (options.guides ?? []).some(({ text }) => text.includes('::demo'))
  );
}

/** The demos on their widgets' pages, and with `--native` the widgets themselves. */
export const demos: Section = {
  parts: (site) => [
    scriptPart('demos.js', 'browser.js'),
    ...(canHaveDemos(site) ? ['editor', 'copy'] : [])
      .concat(site.options.native ? ['live'] : [])
      .map((name) => scriptPart(`demo-${name}.js`, `${name}.js`)),
  ],
  groups(site) {
    const pages = placesOf(site).map(({ demo, path }) => ({
      title: demo.title,
      path,
      summary: demo.summary,
    }));
    return pages.length > 0 ? [{ title: 'Live demos', pages }] : [];
  },
  search: (site) =>
    placesOf(site).map(({ demo, gtk, path }) => ({
      name: demo.title,
      kind: 'demo',
      label: `GTK ${gtk}`,
      path,
      summary: demo.summary,
    })),
  panels(page, entry) {
    const gtk = gtkVersionOf(entry.namespaceId);
    const programs = demosOf(entry.namespaceId, entry.name).map((demo) => ({
      id: anchorOf(demo),
      title: `Demo: ${demo.title}`,
      content: demoContent(page, demo, gtk ? [gtk] : []),
    }));
    return [...programs, ...livePanels(page, entry)];
  },
};

import { readFileSync } from 'node:fs';
import { namespaceIdOf, type Demo, type GtkVersion } from '../../../demos/catalogue.js';
import type { CopiedSubject } from '../../../demos/copy-as/rendition.js';
import { packageFile } from '../../../package-files.js';
import { highlight } from '../../html/highlighting.js';
import { trusted, type Html } from '../../html/html.js';
import type { Page } from '../../page/types.js';
import { describeSubject } from './controls.js';

export interface PlaygroundData {
  readonly demo: string;
  readonly gtk: GtkVersion;
  readonly height: number;
  readonly subjects: readonly CopiedSubject[];
  readonly source: Html;
  readonly file: string;
  readonly command: string;
  readonly native: boolean;
}

export interface DemoData {
  readonly title: string;
  readonly hint: string;
  readonly playgrounds: readonly PlaygroundData[];
}

declare module '../../page/types.js' {
  interface Views {
    DemoView: DemoData;
  }
}

function sourceOf(name: string, gtk: GtkVersion): string {
  return readFileSync(packageFile('content', 'demos', name, `gtk${gtk}.ts`), 'utf8').trimEnd();
}

function subjectsOf(page: Page, demo: Demo, gtk: GtkVersion): CopiedSubject[] {
  const scope = page.site.library.scopes.get(namespaceIdOf(gtk));
  if (!scope) return [];
  return demo.variants[gtk].subjects
    .flatMap((subject) => describeSubject(scope, subject) ?? [])
    .filter(({ controls }) => controls.length > 0);
}

export function demoData(page: Page, demo: Demo, versions: readonly GtkVersion[]): DemoData {
  const { name, title, hint, height } = demo;
  const playgrounds = versions.map((gtk) => ({
    demo: name,
    gtk,
    height,
    subjects: subjectsOf(page, demo, gtk),
    source: trusted(highlight(sourceOf(name, gtk), 'ts')),
    file: `${name}.ts`,
    command: `npx esbuild ${name}.ts --outfile=${name}.js && gjs -m ${name}.js`,
    native: page.site.options.native === true,
  }));
  return { title, hint, playgrounds };
}

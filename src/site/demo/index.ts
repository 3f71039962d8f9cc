import { readFileSync } from 'node:fs';
import { demosOf, gtkVersionOf, type Demo, type GtkVersion } from '../../demos/catalogue.js';
import { packageFile } from '../../package-files.js';
import type { Section } from '../context.js';
import type { Content, Page } from '../page.js';
import { assetPath } from '../routes.js';
import { demoData } from './data.js';

const SCRIPT = assetPath('demos.js');

/** A demo in its playground, the versions side by side. Only pages that call this load demo code. */
export function demoContent(page: Page, demo: Demo, versions: readonly GtkVersion[]): Content {
  page.use(assetPath('demos.css'));
  page.use(SCRIPT);
  return { view: 'DemoView', props: demoData(page, demo, versions) };
}

/** The demos on their widgets' pages. */
export const demos: Section = {
  parts: () => [
    {
      name: SCRIPT,
      render: () => ({
        files: [
          { path: SCRIPT, content: readFileSync(packageFile('dist', 'demos', 'browser.js')) },
        ],
        diagnostics: [],
      }),
    },
  ],
  panels(page, { namespaceId, name }) {
    const gtk = gtkVersionOf(namespaceId);
    if (!gtk) return [];
    return demosOf(namespaceId, name).map((demo) => ({
      id: `demo-${demo.name}`,
      title: `Demo: ${demo.title}`,
      content: demoContent(page, demo, [gtk]),
    }));
  },
};

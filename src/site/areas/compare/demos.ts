import { demosOf, gtkVersionOf } from '../../../demos/catalogue.js';
import type { Panel } from '../../page/types.js';
import { demoContent } from '../demo/index.js';
import type { ComparePage } from './page.js';

/** A type's most telling demo, running in both versions. Its reference pages have the others. */
export function demoPanels(page: ComparePage, typeName: string): Panel[] {
  const ids = [page.pair.old, page.pair.new].map(({ namespace }) => namespace.id);
  const versions = ids.flatMap((id) => gtkVersionOf(id) ?? []);
  const [demo] = ids.flatMap((id) => demosOf(id, typeName));
  if (!demo || versions.length < 2) return [];
  const content = demoContent(page, demo, versions);
  return [{ id: 'demo', title: `Demo: ${demo.title}`, content }];
}

import { liveWidgetOf, type ControlGroup } from '../../../demos/widgets/live-widget.js';
import { qualifiedName, scopeOf } from '../../../model/library.js';
import type { Entry } from '../../../model/types.js';
import type { Page, Panel } from '../../page/types.js';
import { assetPath } from '../../addresses/routes.js';

export interface LiveData {
  /** What the server knows the class as: `Gtk-4.0/Scale`. */
  readonly widget: string;
  readonly name: string;
  readonly qualified: string;
  readonly gtk: number;
  readonly own?: ControlGroup;
  readonly inherited: readonly ControlGroup[];
}

declare module '../../page/types.js' {
  interface Views {
    LiveView: LiveData;
  }
}

/** The real widget, on the page of a class that can be constructed, if the server can run it. */
export function livePanels(page: Page, entry: Entry): Panel[] {
  const { options, library } = page.site;
  const live = options.native && liveWidgetOf(scopeOf(library, entry.namespaceId), entry);
  if (!live) return [];
  page.use(assetPath('demos.css'));
  page.use(assetPath('demo-live.js'));
  const qualified = qualifiedName(entry);
  const props: LiveData = {
    widget: `${entry.namespaceId}/${entry.name}`,
    name: entry.name,
    qualified,
    gtk: live.gtk,
    own: live.groups.find(({ owner }) => owner === qualified),
    inherited: live.groups.filter(({ owner }) => owner !== qualified),
  };
  return [{ id: 'live-widget', title: 'Live widget', content: { view: 'LiveView', props } }];
}

/** How the installed files may differ from those that the built-in set was taken from. */
import { installedRelease, isAtLeast } from '../../support/release.js';

/** The pkg-config name of each library, and the release that the built-in set describes. */
const LIBRARIES = [
  { ids: /^G[td]k-4/, name: 'gtk4', described: '4.24' },
  { ids: /^G[td]k-3/, name: 'gtk+-3.0', described: '3.24' },
  { ids: /^G(Lib|Object|io)-/, name: 'glib-2.0', described: '2.74' },
  { ids: /^Pango-/, name: 'pango', described: '1.50' },
  { ids: /^Atk-/, name: 'atk', described: '2.46' },
  { ids: /^cairo-/, name: 'cairo', described: '1.16' },
];

/** These follow the scanner, or the very release, and so may differ within one series. */
const IN_ANY_RELEASE = [
  { why: 'Only newer scanners write it.', symbols: /./, path: /^(opaque|(copy|free)Function)$/ },
  { why: 'It is the release itself.', symbols: /^GTK_M(INOR|ICRO)_VERSION$/, path: /^value$/ },
];

const IN_OTHER_SERIES = [
  {
    why: 'The annotation was corrected.',
    symbols:
      /^gtk_(button_new_from_icon_name|popover_get_offset|callback_action_new|widget_activate_action)$/,
    path: /^parameters\.\d\.(nullable|optional|closure|destroy|scope)$/,
  },
  {
    why: 'The result was found to be nullable.',
    symbols: /^(gtk_(event_controller_get_widget|native_get_surface)|g_(value_get_|type_name).*)$/,
    path: /^returns\.nullable$/,
  },
  {
    why: 'The parameter got a more exact type.',
    symbols: /^gtk_(css_provider_load_from_data|menu_button_set_popover)$/,
    path: /^parameters\.0\.type\./,
  },
  {
    why: 'GLib now says that a reference changes hands.',
    symbols: /^g_object_(un)?ref$/,
    path: /\.transfer$/,
  },
  {
    why: 'The method was tied to its property later.',
    symbols:
      /^gtk_(actionable_[gs]et_action_target_value|image_set_from_icon_name|label_[gs]et_yalign)$/,
    path: /^[gs]etsProperty$/,
  },
  {
    why: 'The structure was made public in GTK 4.10, and the interface dated so.',
    symbols: /^GtkAccessible(Interface)?$/,
    path: /^(since|disguised)$/,
  },
  {
    why: 'Late releases of GTK 4.18 already carry this deprecation of 4.20.',
    symbols: /^GtkResponseType$/,
    path: /^deprecated$/,
  },
  {
    why: 'The structure got a name.',
    symbols: /^GdkDisplay(Class)?$/,
    path: /^(typeStruct|presence)$/,
  },
  {
    why: 'GLib added it after 2.74, and gives it no version.',
    symbols: /^G_(TYPE_FLAG_DEPRECATED|IO_ERROR_DESTINATION_UNSET)$/,
    path: /^presence$/,
  },
  {
    why: 'GLib dated old symbols later.',
    symbols: /^(GVariantType|GApplication:.*|G_(SIGNAL|TYPE_FLAG|APPLICATION)_.*)$/,
    path: /^(since|deprecated)$/,
  },
];

export function releasesOf(id) {
  const { name, described } = LIBRARIES.find(({ ids }) => ids.test(id));
  const release = installedRelease(name);
  const allowed = [
    ...IN_ANY_RELEASE,
    ...(release.startsWith(`${described}.`) ? [] : IN_OTHER_SERIES),
  ];
  return {
    /** Whether the installed release has what came in `since`. */
    isInstalled: (since = '0') => isAtLeast(release, since),
    isDescribed: (since = '0') => isAtLeast(described, since),
    /** Whether the installed release may declare this very symbol otherwise. */
    isReannotated: (symbol) =>
      allowed.some((each) => IN_OTHER_SERIES.includes(each) && each.symbols.test(symbol)),
    mayDiffer: (symbol, at) =>
      allowed.some(({ symbols, path }) => symbols.test(symbol) && path.test(at)),
  };
}

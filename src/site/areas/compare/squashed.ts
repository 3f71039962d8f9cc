/**
 * Drops case and punctuation, so that `Popover.setModal` is found in `gtk_popover_set_modal`. The
 * result is never a URL, which Astro would leave unescaped in an attribute.
 */
export function squashed(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

import type { Html } from '../../html/html.js';
import type { Content, Link } from '../../page/types.js';

/** A page of prose: a guide, or one of a library's topics. */
export interface ArticleProps {
  readonly kind: string;
  readonly heading: Html;
  /** The ids that lead to the title. */
  readonly ids?: readonly string[];
  /** The address of its source file. */
  readonly source?: string;
  /** Prose, with the views that stand in it. */
  readonly pieces: readonly (Html | Content)[];
  readonly previous?: Link;
  readonly next?: Link;
}

declare module '../../page/types.js' {
  interface Views {
    ArticleView: ArticleProps;
  }
}

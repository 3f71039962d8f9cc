/** Translations. */
declare module 'gettext' {
  /** The parts of a locale that can be set apart. */
  export enum LocaleCategory {
    CTYPE,
    NUMERIC,
    TIME,
    COLLATE,
    MONETARY,
    MESSAGES,
    ALL,
  }

  /** Sets part of the locale and returns its name. `''` takes the environment's, and null only asks. */
  export function setlocale(category: LocaleCategory, locale: string | null): string | null;
  /** Sets the domain that `gettext`, `ngettext` and `pgettext` look in. */
  export function textdomain(domain: string): void;
  /** Says which folder holds a domain's translations. */
  export function bindtextdomain(domain: string, folder: string): void;

  /** Translates a message. */
  export function gettext(message: string): string;
  /** Translates a message, in the form that suits a count. */
  export function ngettext(singular: string, plural: string, count: number): string;
  /** Translates a message that means different things in different contexts. */
  export function pgettext(context: string, message: string): string;
  /** `gettext` in a given domain. */
  export function dgettext(domain: string | null, message: string): string;
  /** `gettext` in a given domain, for a part of the locale other than messages. */
  export function dcgettext(
    domain: string | null,
    message: string,
    category: LocaleCategory,
  ): string;
  /** `ngettext` in a given domain. */
  export function dngettext(
    domain: string | null,
    singular: string,
    plural: string,
    count: number,
  ): string;
  /** `pgettext` in a given domain. */
  export function dpgettext(domain: string | null, context: string, message: string): string;

  /** Returns the three translating functions, tied to one domain. Libraries and extensions need it. */
  export function domain(name: string): {
    gettext: typeof gettext;
    ngettext: typeof ngettext;
    pgettext: typeof pgettext;
  };

  const Gettext: Omit<typeof import('gettext'), 'default'>;
  export default Gettext;
}

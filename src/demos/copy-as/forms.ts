/** The forms that "Copy as" offers, with their labels. */
export const FORMS = {
  xml: 'GtkBuilder XML',
  typescript: 'TypeScript',
  python: 'Python',
  c: 'C',
} as const;

export type Form = keyof typeof FORMS;

/** The kinds of value that config keys take. */
import { z } from 'zod';

export const isAddress = (value: string): boolean =>
  /^https?:\/\//i.test(value) && URL.canParse(value);

export const text = z.string({ error: 'must be text' }).trim().min(1, 'must not be empty');
export const address = text.refine(isAddress, 'must be an http or https address');
export const fileAddress = address.refine(
  (value) => value.includes('{file}'),
  'must contain {file}',
);
export const flag = z.boolean({ error: 'must be true or false' });

/** A single value stands for a list of one. */
export function listOf(item: z.ZodType<string>): z.ZodType<string[]> {
  return z.preprocess(
    (value) => (typeof value === 'string' ? [value] : value),
    z.array(item, { error: 'must be a list of text' }),
  );
}

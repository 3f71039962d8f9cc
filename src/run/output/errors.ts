import { GirdocError } from '../../model/diagnostics.js';

const FULL = ['the disk is full', 'Free some space, or choose another folder with -o.'] as const;
const DENIED = [
  'it may not be written to',
  'Check its permissions, or choose another folder with -o.',
] as const;
const NOT_A_FOLDER = ['it is not a folder', 'Choose another folder with -o.'] as const;

const CAUSES = new Map<string, readonly [cause: string, hint: string]>([
  ['ENOSPC', FULL],
  ['EDQUOT', FULL],
  ['EACCES', DENIED],
  ['EPERM', DENIED],
  ['EROFS', DENIED],
  ['EEXIST', NOT_A_FOLDER],
  ['ENOTDIR', NOT_A_FOLDER],
]);

/** Runs file operations on an output folder, and explains a failure of the system's. */
export function writingTo<Result>(folder: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { syscall, code = '', message } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const [cause, hint] = CAUSES.get(code) ?? [message];
    throw new GirdocError({
      code: 'unwritable',
      file: folder,
      message: `the output can't be written: ${cause}`,
      hint,
    });
  }
}

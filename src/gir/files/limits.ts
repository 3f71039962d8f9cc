export const MAX_FILE_BYTES = 128 * 1024 * 1024;

/** Of XML elements, and of a type's ancestors. */
export const MAX_DEPTH = 64;

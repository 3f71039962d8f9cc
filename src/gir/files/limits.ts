export const MAX_FILE_BYTES = 128 * 1024 * 1024;

/** How deeply XML elements may nest, and how long a type's chain of ancestors may be. */
export const MAX_DEPTH = 64;

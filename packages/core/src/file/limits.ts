/** The largest profile or scenario. */
export const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** How deep its lists and maps may nest, through aliases too. */
export const MAX_DEPTH = 32;
export const TOO_DEEP = `This is nested more than ${MAX_DEPTH} deep, which is the limit.`;

/** How many values its aliases may add. */
export const MAX_ALIASED_VALUES = 100_000;

/**
 * Parsing costs a few hundred bytes for each value and a little for each mark and gap, so these two bound memory and
 * time. A profile or scenario of 4 MiB stays within both.
 */
export const MAX_VALUES = 750_000;
export const MAX_TOKENS = 3_000_000;

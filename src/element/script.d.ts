/** The function in which scripts/element-bundle.mjs wraps each script. Its source is also that of the workers. */
declare function wholeScript(): void;

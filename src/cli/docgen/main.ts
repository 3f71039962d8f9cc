#!/usr/bin/env node
/** `girdoc-docgen` is `girdoc docgen` under one name, which a build can give for `gi-docgen`. */
process.argv.splice(2, 0, 'docgen');
await import('../main.js');

export {};

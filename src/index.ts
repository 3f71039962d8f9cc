/**
 * girdoc as a library. No function here prints or exits: warnings come back as
 * {@link Diagnostic}s, and a problem that stops the work is thrown as a {@link GirdocError}.
 *
 * @module girdoc
 */
export * from './api/load.js';
export * from './api/typings.js';
export * from './api/site.js';
export * from './api/serve.js';
export * from './api/diff.js';
export * from './api/scan.js';
export * from './api/show.js';
export * from './api/docgen.js';
export * from './api/ts-for-gir.js';
export * from './api/config.js';
export * from './api/diagnostics.js';
export * from './api/model.js';

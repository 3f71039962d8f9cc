/** The data that a GIR file becomes, and how each language shows it. */
export { ancestorsOf, interfacesOf } from '../model/ancestry.js';
export { analyseCall, type Call, type Role } from '../model/call.js';
export { findType, scopeOf, type Library, type Scope } from '../model/library.js';
export { findSymbol } from '../model/symbols.js';
export type * from '../model/types.js';

export type { Binding, Presentation, Slot } from '../bindings/binding.js';
export { BINDINGS, findBinding } from '../bindings/index.js';
export { textOf, type Token } from '../bindings/tokens.js';

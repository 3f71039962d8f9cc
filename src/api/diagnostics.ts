/** Warnings and errors. */
export { describeDiagnostic, GirdocError, type Diagnostic } from '../model/diagnostics.js';

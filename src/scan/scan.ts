import type { Diagnostic } from '../model/diagnostics.js';
import type { ScanFinding } from './finding.js';
import type { SourceLanguage } from './use.js';

/** A file that holds code, or might, and was not read. */
export interface PassedOver {
  readonly file: string;
  readonly reason: 'language' | 'binary' | 'minified' | 'too-large' | 'unreadable' | 'too-deep';
  /** The language's name, or else a few words on the reason. */
  readonly detail: string;
}

/** What a scan of a project found. */
export interface Scan {
  /** The namespaces' ids, with `@` and the release if one was asked for. */
  readonly from?: string;
  readonly to: string;
  /** The two versions and their releases, as a heading. */
  readonly title: string;
  /** Whether either version is the built-in subset, so that most of its symbols are unknown. */
  readonly partial: boolean;
  /** By file and line. */
  readonly findings: readonly ScanFinding[];
  readonly files: readonly { readonly file: string; readonly language: SourceLanguage }[];
  readonly passedOver: readonly PassedOver[];
  /** How many files and folders `.gitignore` left out. */
  readonly ignored: number;
  readonly diagnostics: readonly Diagnostic[];
}

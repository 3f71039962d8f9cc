// A pattern, because `@types/node` declares `console` in a way that nothing can merge with.

/** Settings of the global `console`. */
declare module 'console*' {
  /** The log domain that `console` starts with: `Gjs-Console`. */
  export const DEFAULT_LOG_DOMAIN: string;
  /** Returns the log domain that `console` writes to. */
  export function getConsoleLogDomain(): string;
  /** Sets the log domain that `console` writes to, which heads each of its messages. */
  export function setConsoleLogDomain(domain: string): void;

  const ConsoleSettings: {
    DEFAULT_LOG_DOMAIN: typeof DEFAULT_LOG_DOMAIN;
    getConsoleLogDomain: typeof getConsoleLogDomain;
    setConsoleLogDomain: typeof setConsoleLogDomain;
  };
  export default ConsoleSettings;
}

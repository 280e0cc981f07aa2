/** The part of a framework's logger that the adapters write to. */
export interface Log {
  warn(line: string): void;
  error(line: string): void;
}

/** For a server that has no logger. */
export const CONSOLE: Log = {
  warn: (line) => console.warn(`classvalid: ${line}`),
  error: (line) => console.error(`classvalid: ${line}`),
};

import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { decodeText, EncodingError } from '../calls/decode';
import { prepare, type Report } from '../engine';
import { fault } from '../errors/messages';
import { EnvSyntaxError, parseEnvText } from './env-syntax';
import type { Variable } from './variables';

function unreadable(file: string, reason: string, line?: number): Report {
  const template = line ? 'Cannot read {file}, line {line}: {reason}' : 'Cannot read {file}: {reason}';
  return prepare(fault('invalid_env_file', template, line ? { file, line, reason } : { file, reason }));
}

/** Bytes with a zero among them are UTF-16 or UTF-32, where a line has no such simple end. */
function firstBadLine(bytes: Buffer): number | undefined {
  if (bytes.includes(0)) return undefined;
  const lines = bytes.toString('latin1').split(/\r*\n|\r/);
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1;
}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export interface EnvFile {
  readonly variables: Variable[];
  /** The lines that cannot be read, each with the names that it may be meant to set. */
  readonly malformed: { readonly names: readonly string[]; readonly report: Report }[];
}

/** The variables in a .env file, or why it cannot be read. */
export function readEnvFile(file: string): EnvFile | Report {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code = 'unknown' } = error as NodeJS.ErrnoException;
    return unreadable(file, SYSTEM_REASONS[code] ?? `the system says ${code}`);
  }
  try {
    const { assignments, malformed } = parseEnvText(decodeText(bytes));
    return {
      variables: assignments.map((assignment) => ({ ...assignment, file })),
      malformed: malformed.map(({ names, error }) => ({ names, report: unreadable(file, error.message, error.line) })),
    };
  } catch (error) {
    if (error instanceof EncodingError) return unreadable(file, error.message, firstBadLine(bytes));
    if (error instanceof EnvSyntaxError) return unreadable(file, error.message, error.line);
    throw error;
  }
}

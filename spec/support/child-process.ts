import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');
export const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');

/** Long enough for a compiler on a busy machine. */
export const PATIENCE_MS = 300_000;

export interface Outcome {
  /** The exit code, or the signal that ended the process. */
  status: number | string | null;
  stdout: string;
  stderr: string;
}

export function run(command: string, args: string[], cwd = ROOT, timeout = PATIENCE_MS): Promise<Outcome> {
  // Colours would get into the output that specs compare.
  const env = { ...process.env, FORCE_COLOR: undefined };
  const child = spawn(command, args, { cwd, env, timeout, killSignal: 'SIGKILL', stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ status: code ?? signal, ...output }));
  });
}

export const runNode = (args: string[], cwd?: string, timeout?: number) => run(process.execPath, args, cwd, timeout);

/** The standard output of a process that must succeed. */
export async function outputOf(running: Promise<Outcome>): Promise<string> {
  const { status, stdout, stderr } = await running;
  if (status !== 0) throw new Error(`The process ended with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** A new ignored folder inside the package and outside node_modules, where 'classvalid' names the built package. */
export function scratchFolder(name: string): string {
  mkdirSync(join(ROOT, '.scratch'), { recursive: true });
  return mkdtempSync(join(ROOT, '.scratch', `${name}-`));
}

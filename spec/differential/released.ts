import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { Program } from '../properties/programs/program';
import type { Observation } from '../properties/programs/run';
import { releasedBuild } from './released-build';
import type { Request } from './released-process';

let child: ChildProcess | undefined;

/** What the release gives for each step of each program. Only one request may be under way at a time. */
export function observeReleased(programs: Program[], jit: boolean): Promise<Observation[][]> {
  const running = (child ??= fork(join(__dirname, 'released-process.ts'), [releasedBuild()], {
    execArgv: ['--import', 'tsx'],
  }));
  return new Promise((resolve, reject) => {
    const ended = (code: number) => {
      child = undefined;
      reject(new Error(`The process of the released build ended with code ${code}`));
    };
    running.once('exit', ended).once('message', (reply) => {
      running.off('exit', ended);
      resolve(reply as Observation[][]);
    });
    running.send({ programs, jit } satisfies Request);
  });
}

export function stopReleased() {
  child?.disconnect();
  child = undefined;
}

// What `@Returns` is given, and what it finds at start-up.
import { Controller, Get, Param, Post, Res, Sse, StreamableFile } from '@nestjs/common';
import { Expose } from 'class-transformer';
import { Validated, custom, each, isString, nested } from 'classvalid';
import { Returns, ValidatedModule, type ValidatedModuleOptions } from 'classvalid/nest';
import { Readable } from 'node:stream';
import { of } from 'rxjs';
import { account, Account, audience, Item, job, Names, RESULTS, TARGETS } from './models.js';
import { listen, logged, moduleOf, serve } from './serve.js';

class AccountEvent {
  @Validated(isString()) type?: string;
  @Validated(nested(() => Account)) data?: Account;
}

class Named {
  @Validated(custom((_, __, scope) => scope.get(Names) instanceof Names)) name?: string;
}

let isStopped = false;

@Controller()
class ResponsesController {
  @Get('jobs/:status')
  @Returns(Account, { status: 200 })
  @Returns(Item, { status: 202 })
  job(@Param('status') status: number, @Res({ passthrough: true }) response: any) {
    response.status(status);
    return job;
  }
  @Post('accepted') @Returns(Item, { status: 202 }) accepted() {
    return job;
  }
  @Get('always') @Returns(Account, { check: true }) always() {
    return RESULTS.broken;
  }
  @Get('never') @Returns(Account, { check: false }) never() {
    return RESULTS.broken;
  }
  @Get('injected') @Returns(Named, { check: true }) injected() {
    return { name: 'a' };
  }

  @Get('files/:kind') @Returns(Account) file(@Param('kind') kind: string) {
    const bytes = Buffer.from('a,b');
    const stream = Readable.from([bytes], { objectMode: false });
    const file = new StreamableFile(bytes, { type: 'text/csv' });
    return { bytes, stream, file, blob: new Blob(['a,b'], { type: 'text/csv' }) }[kind];
  }
  @Get('lines') @Returns(Account) async *lines() {
    yield* [account, account];
  }
  @Get('rows') @Returns([Account]) rows() {
    return Readable.from([account, account]);
  }
  @Get('elements') @Returns(each(nested(() => Account))) async *elements() {
    yield* [account, account];
  }
  @Get('broken-lines/:count') @Returns(Account, { check: true }) async *brokenLines(@Param('count') count: number) {
    try {
      yield* Array(count).fill(account);
      await new Promise((resolve) => setTimeout(resolve, 20));
      yield RESULTS.broken;
    } finally {
      isStopped = true;
    }
  }
  @Get('stopped') stopped() {
    return { isStopped };
  }
  @Sse('events') @Returns(Account) events() {
    return of({ id: '7', type: 'changed', data: account }, { id: '8', data: 'ping' });
  }
  @Sse('whole-events') @Returns(AccountEvent) wholeEvents() {
    return of({ type: 'changed', data: account });
  }
}

for (const [path, target] of Object.entries(TARGETS)) {
  const descriptor = { value: () => RESULTS[path as keyof typeof RESULTS], writable: true };
  Object.defineProperty(ResponsesController.prototype, path, descriptor);
  for (const decorate of [Returns(target), Get(path)]) decorate(ResponsesController.prototype, path, descriptor);
}

class Staff {
  @Validated(isString(), { groups: ['admin'] }) pay?: string;
  @Validated(isString()) @Expose({ groups: ['admin'] }) notes?: string;
  @Validated(isString(), { groups: ['admin'], visibleTo: ['admin'] }) bonus?: string;
  @Validated(isString(), { groups: ['admin'], exclude: true }) pin?: string;
}

class Team {
  @Validated(each(nested(() => Staff))) staff?: Staff[];
}

@Controller()
class LeakyController {
  @Get('by-hand') @Returns([Account]) byHand(@Res() response: any) {
    return response.send([]);
  }
  @Get('team') @Returns(Team) team() {}
  @Get('teams') @Returns([Team]) teams() {}
}

const appWith = (options: ValidatedModuleOptions, controllers: (new () => object)[] = [ResponsesController]) =>
  moduleOf({ imports: [ValidatedModule.forRoot(options)], controllers, providers: [Names] });

export async function startResponseApps() {
  const before = logged.length;
  const leaky = await listen(appWith({ audit: 'throw' }, [ResponsesController, LeakyController]), (app) =>
    serve(app, '/start', () => ({ warnings, error })),
  );
  const warnings = logged.slice(before).map((line) => line.replace(/ ValidatedModule$/, ''));
  const error = await listen(appWith({ audit: 'strict' }, [LeakyController])).catch(({ message }) => message);
  return {
    leaky,
    responses: await listen(appWith({ audience })),
    checked: await listen(appWith({ checkResponses: true })),
  };
}

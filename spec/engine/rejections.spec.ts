import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';

// Jest hides the real `process` from a spec, so only another process can show that no rejection goes unhandled.
const program = `
  import { custom, customAsync, cached, decorate, each, parseManyAsync, safeParseAsync } from './lib';

  const after = (turns) => new Promise((done) => (turns ? setImmediate(() => done(after(turns - 1))) : done()));
  const rejecting = async (turns) => { await after(turns); throw new Error('late ' + turns); };
  const throwing = () => { throw new Error('sync'); };
  const failing = customAsync(async () => false);
  const model = (fields) => decorate(class {}, fields);
  const controller = new AbortController();

  const calls = [
    () => safeParseAsync(each(customAsync(rejecting)), [2, 1, 3]),
    () => safeParseAsync(model({ a: [customAsync(rejecting)], b: [throwing] }), { a: 1 }),
    () => safeParseAsync(model({ a: [failing], b: [customAsync(rejecting)] }), { b: 2 }, { abortEarly: true }),
    () => safeParseAsync(each(cached(customAsync(rejecting))), [1, 1]),
    () => safeParseAsync(each(custom(rejecting)), [1]),
    () => parseManyAsync(each(customAsync(rejecting)), [[2], [1], [3]]),
    () => {
      setImmediate(() => controller.abort(new Error('aborted')));
      return safeParseAsync(each(customAsync(rejecting)), [3, 4], { signal: controller.signal });
    },
  ];
  for (const call of calls) console.log(await call().then(({ issues }) => issues[0].code, ({ message }) => message));
`;

it('leaves no rejection unhandled when a call ends before all its rules have', () => {
  const stdin = { contents: program, resolveDir: resolve(__dirname, '../..') };
  const { outputFiles } = buildSync({ stdin, bundle: true, format: 'esm', platform: 'node', write: false });
  const input = outputFiles[0]!.text;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout.trim().split('\n')).toEqual([
    'late 2',
    'late 1',
    'custom',
    'late 1',
    'The target: a synchronous rule returned a promise; use customAsync(), or { async: true }',
    'late 2',
    'aborted',
  ]);
}, 60_000);

import { outputOf, PATIENCE_MS, runNode } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

const run = (program: string) =>
  outputOf(
    runNode([
      '--eval',
      `const v = require('classvalid');
      const isLoaded = () => Object.keys(require.cache).some((file) => /shared.models\\.js$/.test(file));
      const User = v.decorate(class {}, { name: [v.isString()] });
      ${program}`,
    ]),
  );

it('loads dump, schemas and models when one of them is first read', async () => {
  const program = `const user = v.parse(User, { name: 'Ann' });
    console.log(isLoaded(), v.dumpJson(user), isLoaded());`;
  expect(await run(program)).toBe('false {"name":"Ann"} true\n');
});

it('lists those exports, and lets a test replace one', async () => {
  const program = `v.dump = () => 'stub';
    console.log(v.dump(), Object.keys(v).includes('PartialType'), Object.values(v).includes(undefined));`;
  expect(await run(program)).toBe('stub true false\n');
});

it('has the exports that `import` has, and shows their names to an ES module', async () => {
  const program = `const [esm, cjs] = await Promise.all(['./dist/index.mjs', './dist/index.js'].map((file) => import(file)));
    const missingFrom = (entry) => Object.keys(esm).filter((name) => typeof entry[name] !== typeof esm[name]);
    const extra = Object.keys(cjs.default).filter((name) => !(name in esm));
    console.log('dump' in esm, missingFrom(cjs), missingFrom(cjs.default), extra);`;
  expect(await outputOf(runNode(['--input-type=module', '--eval', program]))).toBe('true [] [] []\n');
});

import { configuration } from '../../lib/engine/runtime/configure';
import {
  configure,
  customAsync,
  decorate,
  each,
  isNumber,
  isRequired,
  isString,
  nested,
  parse,
  parseAsync,
  validate,
  validateAsync,
} from 'classvalid';
import { boxOf, codesOf } from '../support/issue-codes';

const { jit } = configuration;
const RealFunction = Function;

/** Records each `new Function`. A spy would replace `Function.prototype` too. */
function watchFunction(construct: (args: string[]) => object = (args) => new RealFunction(...args)) {
  const watcher = jest.fn(construct);
  globalThis.Function = new Proxy(RealFunction, { construct: (_, args) => watcher(args) });
  return watcher;
}

/** Whether generated code is what calls the first rule of a class. */
async function isGenerated(call: (model: any) => unknown, ...rules: unknown[]) {
  let caller = '';
  await call(boxOf(() => Boolean((caller = new Error().stack!.split('\n')[2]!)), ...rules));
  return caller.includes('eval at');
}

afterEach(() => {
  globalThis.Function = RealFunction;
  configure({ jit });
});

describe('this test project', () => {
  it('generates code, unless its setup file says not to', async () => {
    const hasSetupFile = Object.keys(require.cache).some((path) => path.endsWith('disable-jit.ts'));
    expect(await isGenerated((model) => parse(model, {}))).toBe(!hasSetupFile);
  });
});

describe('by default', () => {
  beforeEach(() => configure({ jit: undefined }));

  it.each<[string, (model: any) => unknown]>([
    ['parse', (model) => parse(model, {})],
    ['parse with options', (model) => parse(model, {}, { coerce: true, groups: ['a'] })],
    ['parse of a list', (model) => parse(each(nested(() => model)), [{}])],
    ['validate', (model) => validate(new model())],
    ['parseAsync', (model) => parseAsync(model, {})],
    ['validateAsync', (model) => validateAsync(new model())],
    [
      'a synchronous class inside an async one',
      (model) =>
        parseAsync(
          boxOf(
            nested(() => model),
            customAsync(async () => true),
          ),
          { value: {} },
        ),
    ],
  ])('%s runs generated code', async (_, call) => {
    expect(await isGenerated(call)).toBe(true);
  });

  it('an async call runs generated code for a class whose nested class has a synchronous subclass', async () => {
    const Parent = boxOf(isString());
    decorate(class extends Parent {}, { value: [isRequired()] });
    const toParent = nested(() => Parent);
    expect(await isGenerated((model) => parseAsync(model, {}), toParent)).toBe(true);
  });

  it('a field with an async rule runs its other rules in generated code', async () => {
    expect(
      await isGenerated(
        (model) => parseAsync(model, {}),
        customAsync(async () => true),
      ),
    ).toBe(true);
  });

  it('a class is compiled once, whatever other classes are defined', () => {
    const Box = boxOf(isString());
    const compile = watchFunction();
    parse(Box, {});
    expect(compile).toHaveBeenCalled();
    compile.mockClear();
    boxOf(isNumber());
    parse(Box, {}, { abortEarly: true });
    expect(compile).not.toHaveBeenCalled();
  });
});

describe('without generated code', () => {
  function freshCopy() {
    let copy!: typeof import('classvalid');
    jest.isolateModules(() => (copy = jest.requireActual('classvalid')));
    return copy;
  }

  it('jit: false never calls Function, not even to probe', async () => {
    const copy = freshCopy();
    configure({ jit: false });
    const compile = watchFunction();
    expect(await isGenerated((model) => copy.validate(copy.parse(model, {})))).toBe(false);
    expect(compile).not.toHaveBeenCalled();
  });

  it('where Function is forbidden, one probe finds out and the interpreter takes over', () => {
    const copy = freshCopy();
    configure({ jit: undefined });
    const compile = watchFunction(() => {
      throw new EvalError('forbidden');
    });
    expect(codesOf(copy.safeParse(boxOf(isRequired()), {}))).toEqual(['value required']);
    expect(compile).toHaveBeenCalledTimes(1);
  });
});

it('a change of jit reaches a class that is already in use', () => {
  const Box = boxOf(isString());
  configure({ jit: false });
  parse(Box, {});
  const compile = watchFunction();
  configure({ jit: true });
  parse(Box, {});
  expect(compile).toHaveBeenCalled();
});

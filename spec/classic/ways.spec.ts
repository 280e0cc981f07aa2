import { PATIENCE_MS } from '../support/child-process';
import { Application } from './application';

jest.setTimeout(PATIENCE_MS);

const ANSWERS = {
  untouched: ['id must be an integer number'],
  mixed: ['moved.id: Must be an integer', 'name must be a string'],
};

const byLibraries = (since: string, answers: object = ANSWERS) => ({
  way: 'libraries',
  reason: `Old goes to class-transformer and class-validator, since ${since}`,
  libraryCalls: 2,
  ...answers,
});

const LOST =
  "TypeError: Update is made by one of Nest's mapped types, which drops the rules of Moved (id, note); " +
  'wrap each such function in keepRules from classvalid/classic, as in keepRules(PartialType)(Moved)';

const withVersion = (version: string) => (text: string) => JSON.stringify({ ...JSON.parse(text), version });

async function reportOf(nest: number, change: (application: Application) => void = () => {}, flags: string[] = []) {
  const application = new Application(nest);
  change(application);
  return application.run('ways', [], flags).finally(() => application.remove());
}

describe.each([11, 12])('on Nest %d', (nest) => {
  let report: any;
  beforeAll(async () => void (report = await reportOf(nest)));

  it('compiles an untouched class, and one that holds a moved class', () => {
    const reason = 'Old is built and checked by generated code';
    expect(report.plain).toEqual({ way: 'compiled', reason, libraryCalls: 0, ...ANSWERS });
    expect(report.copied).toEqual(report.plain);
    expect(report.callUsesLibrary).toBe(false);
    expect(report.warnings).toEqual([]);
  });

  it('refuses bytes in a nested field at the first request', () => {
    expect(report.bytes).toEqual(['nested property file must be either object or array']);
  });

  it('says what it leaves to others', () => {
    expect(report.others).toEqual([
      { way: 'unchecked', reason: "Nest's pipe does not check a parameter of the type String" },
      {
        way: 'compiled',
        reason: 'Lookup is built and checked by generated code, but class-transformer builds the Map or Set in byName',
      },
    ]);
  });

  it('leaves to the libraries what it would go around, and still runs our rules', () => {
    expect(report.subclass).toEqual(byLibraries('Stripping overrides stripProtoKeys()'));
    expect(report.circularCheck).toEqual(byLibraries('transformOptions has enableCircularCheck'));
    expect(report.transformerPackage).toEqual(byLibraries('the pipe has a transformerPackage'));
    expect(report.validatorPackage).toEqual(
      byLibraries('the pipe has a validatorPackage', { ...ANSWERS, untouched: { id: '1.5' }, libraryCalls: 1 }),
    );
  });

  it('reads the options at each call', () => {
    expect(report.byGroup).toEqual(['compiled', ['id must be an integer number'], { groups: ['b'] }]);
  });

  it('counts a decorator of any library that is applied after the first use', () => {
    expect(report.late).toEqual([
      { id: 1, more: 2 },
      ['id must not be less than 5'],
      { id: 10, more: 2 },
      { id: 20, more: 2 },
      { id: 20 },
      { id: 20 },
      ['late constraint'],
      ['ours: Must be defined', 'late constraint'],
    ]);
  });

  it("refuses a mapped type of Nest's that has dropped our rules, and names the fix", () => {
    expect(report.mapped).toEqual({
      answer: LOST,
      nested: LOST,
      noObject: LOST,
      dropping: Array(6).fill('refused'),
      keeping: Array(5).fill('compiled'),
      kept: ['id: Must be an integer'],
    });
  });

  it('leaves the key out of our messages on request, and hides that option from Nest', () => {
    expect(report.withoutKeys).toEqual({
      moved: [['id', 'Must be an integer']],
      untouched: [['id', 'id must be an integer number']],
      list: ['Must be an integer'],
      returnsInput: true,
    });
  });

  it('needs no class-validator once all has moved', async () => {
    const application = new Application(nest);
    application.remove('node_modules/class-validator');
    expect(await application.run('fully-moved').finally(() => application.remove())).toEqual({
      ways: ['compiled', 'refused'],
      answers: [{ id: 1 }, ['id: Must be an integer'], ['id: Must be defined'], ['id: Must be defined']],
    });
  });
});

describe('the real libraries run', () => {
  it('where code generation is forbidden', async () => {
    const report = await reportOf(11, undefined, ['--disallow-code-generation-from-strings']);
    expect(report.plain).toEqual(byLibraries('code generation is off or forbidden'));
    expect(report.callUsesLibrary).toBe(true);
    expect(report.mapped.nested).toBe(LOST);
  });

  it.each([
    ['class-validator', '0.16.0'],
    ['class-transformer', '0.6.0'],
    ['@nestjs/common', '13.0.0'],
  ])('under %s %s, with one warning', async (name, version) => {
    const report = await reportOf(11, (application) => application.edit(`${name}/package.json`, withVersion(version)));
    const since = `${name} ${version} is a version that was not tested`;
    expect(report.plain).toEqual(byLibraries(since));
    expect(report.callUsesLibrary).toBe(name === 'class-validator');
    expect(report.warnings).toEqual([`Nest's own, slower code runs, since ${since}`]);
  });
});

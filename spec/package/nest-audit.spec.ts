import { join } from 'node:path';
import { outputOf, PATIENCE_MS, runNode } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

const REPORT = `The classes of the routes have holes. For details, call audit(Class) from 'classvalid/strict'.
  Nothing checks the type (add a type rule): Line (sku, note)
  Nothing checks the content (add each, recordOf, nested or isInstance): Line (tags)
  Undecorated state (make it #private, or add @Validated): Order (isPaid)`;

const BARE_LIST =
  'Routes.create, parameter 1: an array body is not checked; write @Body(new ValidatedPipe(each(nested(() => Item))))';

let outcomes: Record<string, { warnings: string[]; error?: string }>;

beforeAll(async () => {
  outcomes = JSON.parse(await outputOf(runNode([join(__dirname, 'consumer/nest-audit.mjs')])));
});

describe("ValidatedModule's audit", () => {
  it('logs one warning by default, which names each class once, and no state that has @Exclude()', () => {
    expect(outcomes.unset).toEqual({ warnings: [REPORT] });
  });

  it("reaches the classes in a pipe's target", () => {
    expect(outcomes.list).toEqual({ warnings: [REPORT] });
  });

  it('names ten classes in a line, and counts the rest', () => {
    expect(outcomes.many!.warnings).toEqual([expect.stringMatching(/: (Open \(id\), ){10}and 2 more$/)]);
  });

  it('names the fields of a @Returns class in which an entity would be written whole', () => {
    expect(outcomes.returned!.warnings.map((warning) => warning.split('\n  ').slice(1))).toEqual([
      ['@Returns writes any object whole (add nested, each or a type rule): View (editors, owner)'],
    ]);
  });

  it("stops the application under 'throw', unless its classes are sound", () => {
    expect(outcomes.throwing).toEqual({ warnings: [], error: REPORT });
    expect(outcomes.sound).toEqual({ warnings: [] });
  });

  it("logs a route's warning under 'throw', and stops for it under 'strict', with every other finding", () => {
    expect(outcomes.bareList).toEqual({ warnings: [BARE_LIST] });
    expect(outcomes.strictList).toEqual({ warnings: [], error: `${BARE_LIST}\n${REPORT}` });
    expect(outcomes.strictSound).toEqual({ warnings: [] });
  });

  it("stops a build with no parameter types under 'strict'", () => {
    expect(outcomes.untyped!.error).toMatch(/^Routes.create, parameter 1: .* the build emits no parameter types/);
  });

  it("stops for a field that a subclass has taken out of its groups under 'strict' alone", () => {
    expect(outcomes.opened!.error).toMatch(/^Opened.role: a subclass's rule has no groups/);
    expect(outcomes.openedThrowing!.error).toBeUndefined();
  });

  it('names cookies that nothing checks', () => {
    expect(outcomes.cookies!.error!.split('\n')).toEqual([
      "Routes.create, parameter 1: the cookies are not checked; write @Cookies(new ValidatedPipe(Sound, { coerce: true, extra: 'ignore' }))",
      "Routes.create, parameter 1: the cookie is not checked; write @SignedCookies('id', new ValidatedPipe([rules], { coerce: true }))",
    ]);
    expect(outcomes.checkedCookies).toEqual({ warnings: [] });
    expect(outcomes.customCookies).toEqual({ warnings: [] });
  });

  it('names a parameter whose imported type is a value that is no enum', () => {
    expect(outcomes.value!.warnings).toEqual([expect.stringContaining('its type is no class at run time')]);
  });

  it("says nothing under 'off'", () => {
    expect(outcomes.off).toEqual({ warnings: [] });
  });

  it('refuses problemDetails beside an exceptionFactory', () => {
    expect(outcomes.twoFormats!.error).toContain('"problemDetails" and "exceptionFactory" both decide');
  });

  it('refuses any other setting', () => {
    expect(outcomes.wrong!.error).toBe(
      `ValidatedModule.forRoot(): the option "audit" must be 'warn', 'throw', 'strict' or 'off'`,
    );
  });
});

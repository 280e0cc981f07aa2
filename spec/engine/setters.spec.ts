import * as v from 'classvalid';
import { isRequired, isString, isUrl, parse, safeParse, Validated } from 'classvalid';
import { BOTH_CALLS, CLASS_HOLDERS } from '../support/holders';
import { codesOf, parseCodes } from '../support/issue-codes';

const stripTags = (text: string) => text.replace(/<.*?>/g, '');

class OwnSetter {
  @Validated(isRequired(), isString()) declare text: string;

  constructor() {
    let held: string | undefined;
    const set = (text: string) => void (held = stripTags(text));
    Object.defineProperty(this, 'text', { get: () => held, set, enumerable: true, configurable: true });
  }
}

class Link {
  #url: URL | undefined;

  @Validated(isUrl())
  get url() {
    return this.#url?.href as string;
  }
  set url(text: string) {
    this.#url = new URL(text);
  }
}

describe.each(BOTH_CALLS)('in a %s call', (_, call) => {
  describe.each(CLASS_HOLDERS)('a class in $name', ({ around, hold, take, path, hidesIssues }) => {
    const issue = (inner: string) => [hidesIssues ? 'value any_of' : `value${path}.${inner}`];

    it('is judged by what a setter from its constructor has stored', async () => {
      expect(codesOf(await call([around(OwnSetter)], hold({ text: '<b></b>' })))).toEqual(issue('text required'));
      expect(take((await call([around(OwnSetter)], hold({ text: '<b>a</b>' }))).data.value).text).toBe('a');
    });

    it("gives the rule's issue for a value on which its setter throws", async () => {
      expect(codesOf(await call([around(Link)], hold({ url: 'nope' })))).toEqual(issue('url url'));
    });
  });
});

describe('a setter', () => {
  it('runs first, and the rules judge what the getter gives', () => {
    const order: string[] = [];
    class Code {
      #value = '';

      @Validated(v.custom((value) => order.push(`rule ${value}`) > 0))
      get value() {
        return this.#value;
      }
      set value(text: string) {
        order.push(`set ${text}`);
        this.#value = text.toUpperCase();
      }
    }
    parse(Code, { value: ' a ' });
    expect(order).toEqual(['set a', 'rule A']);
  });

  it('that throws on a value that the rules accept throws out of the call', async () => {
    class Lenient extends Link {}
    v.decorate(Lenient, { url: [isString(), { override: true }] });
    expect(() => safeParse(Lenient, { url: 'nope' })).toThrow('Invalid URL');
    await expect(v.safeParseAsync(Lenient, { url: 'nope' })).rejects.toThrow('Invalid URL');
  });

  it('that throws waits for an async rule', async () => {
    class Asked extends Link {}
    v.decorate(Asked, { url: [v.customAsync(async () => false), { override: true }] });
    expect(codesOf(await v.safeParseAsync(Asked, { url: 'nope' }))).toEqual(['url custom']);
  });

  it('that throws hides no issue of another field, and keeps the key as it was sent', () => {
    class Page extends Link {
      @Validated(isRequired()) title!: string;
    }
    v.decorate(Page, { url: [{ alias: ['href', 'link'] }] });
    expect(parseCodes(Page, { link: 'nope' })).toEqual(['link url', 'title required']);
  });

  it('that throws on a default gives the issue too', () => {
    class Defaulted extends Link {}
    v.decorate(Defaulted, { url: [{ default: 'nope' }] });
    expect(parseCodes(Defaulted, {})).toEqual(['url url']);
  });

  it('from a constructor may throw as well', () => {
    class OwnLink {
      @Validated(isUrl()) declare url: string;

      constructor() {
        Object.defineProperty(this, 'url', { get: () => undefined, set: (text) => void new URL(text) });
      }
    }
    expect(parseCodes(OwnLink, { url: 'nope' })).toEqual(['url url']);
  });

  it('that only some instances have is heeded', () => {
    let count = 0;
    class Sometimes {
      @Validated(isRequired(), isString()) declare text: string;

      constructor() {
        if (count > 0) Object.defineProperty(this, 'text', { get: () => '', set: () => {} });
      }
    }
    expect(parseCodes(Sometimes, { text: 'a' })).toEqual([]);
    count++;
    expect(parseCodes(Sometimes, { text: 'a' })).toEqual(['text required']);
  });

  it("that throws gives the rule's issue in a model's constructor, update and assignment", () => {
    class Site extends v.ValidatedModel {
      #url: URL | undefined;

      @Validated(isUrl())
      get url() {
        return this.#url?.href as string;
      }
      set url(text: string) {
        this.#url = new URL(text);
      }
    }
    const site = Site.from({ url: 'https://example.com/' });
    const changes = [() => Site.from({ url: 'nope' }), () => site.update({ url: 'nope' }), () => (site.url = 'nope')];
    for (const change of changes) expect(change).toThrow('url: Must be a valid URL');
    expect(site.url).toBe('https://example.com/');
  });
});

it('a constructor that returns a Proxy is judged by what the Proxy has stored', () => {
  class Proxied {
    @Validated(isRequired(), isString()) declare text: string;

    constructor() {
      return new Proxy(this, { set: (target, key, text) => Reflect.set(target, key, stripTags(text)) });
    }
  }
  expect(parseCodes(Proxied, { text: '<b></b>' })).toEqual(['text required']);
  v.decorate(Proxied, { text: [{ default: '<b></b>' }] });
  expect(parseCodes(Proxied, {})).toEqual(['text required']);
});

it('null leaves a property as the constructor has defined it', () => {
  const set = jest.fn();
  class Defined {
    @Validated(isString()) declare hidden: string;
    @Validated(isString()) declare watched: string;

    constructor() {
      Object.defineProperty(this, 'hidden', { writable: true, configurable: true });
      Object.defineProperty(this, 'watched', { get: () => undefined, set, configurable: true });
    }
  }
  const defined = parse(Defined, { hidden: null, watched: null });
  expect([defined.hidden, Object.keys(defined), set.mock.calls]).toEqual([null, [], [[null]]]);
});

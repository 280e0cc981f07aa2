import { de, fr, negotiate } from 'classvalid/locales';

const offered = (...tags: string[]) => Object.fromEntries(tags.map((tag) => [tag, tag]));

it.each<[string | string[] | null | undefined, string[], string | undefined]>([
  ['fr-CH, fr;q=0.9, en;q=0.8, de;q=0.7, *;q=0.5', ['de', 'fr'], 'fr'],
  ['de;q=0.5, fr;q=0.9', ['de', 'fr'], 'fr'],
  ['fr, de', ['de', 'fr'], 'fr'],
  ['FR-ch ; Q=0.3', ['de', 'fr'], 'fr'],
  ['en-US, en;q=0.9, de;q=0.8', ['de'], 'de'],
  ['en-US, en;q=0.9, de;q=0.8', ['de', 'en'], 'en'],
  ['pt_BR', ['pt', 'pt-PT', 'pt-BR'], 'pt-BR'],
  ['pt-AO', ['pt-BR', 'pt'], 'pt'],
  ['pt', ['de', 'pt-BR'], 'pt-BR'],
  ['pt-PT', ['de', 'pt-BR'], 'pt-BR'],
  ['zh-Hant-TW', ['zh', 'zh-Hant'], 'zh-Hant'],
  [['it', 'de-AT', 'fr'], ['fr', 'de'], 'de'],
  ['fr-CH, fr;q=0, de;q=0.1', ['fr', 'fr-FR', 'de'], 'de'],
  ['fr;q=high, ;;, de;q=0.2', ['fr', 'de'], 'de'],
  ['de;q=0', ['de'], undefined],
  ['fry', ['fr'], undefined],
  ['*', ['de'], undefined],
  ['constructor, __proto__, valueOf', ['de'], undefined],
  ['', ['de'], undefined],
  [null, ['de'], undefined],
  [undefined, ['de'], undefined],
])('reads %j, among %j, as %s', (header, tags, chosen) => {
  expect(negotiate(header, offered(...tags))).toBe(chosen);
});

it('gives the catalogue itself', () => {
  expect(negotiate('fr-CH', { de, fr })).toBe(fr);
});

it('refuses a list of catalogues, which has no tags', () => {
  expect(() => negotiate('de', [de] as any)).toThrow('negotiate() takes catalogues by language, such as { de, fr }');
});

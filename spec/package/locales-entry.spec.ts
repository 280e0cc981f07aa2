import { build } from 'esbuild';
import { PATIENCE_MS, ROOT } from '../support/child-process';

jest.setTimeout(PATIENCE_MS);

const UNKNOWN_FIELD = {
  de: 'Unbekanntes Feld',
  es: 'Campo desconocido',
  fr: 'Champ inconnu',
  ja: '不明な項目です',
  pl: 'Nieznane pole',
  pt: 'Campo desconhecido',
  zh: '未知字段',
};

it.each([...Object.keys(UNKNOWN_FIELD).map((tag) => [[tag]]), [['de', 'fr']], [[]]])(
  'gives a bundle that imports %j no other language',
  async (tags: string[]) => {
    const names = ['negotiate', ...tags].join();
    const stdin = {
      contents: `import { ${names} } from 'classvalid/locales'; console.log(${names})`,
      resolveDir: ROOT,
    };
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false, charset: 'utf8' });
    const held = Object.entries(UNKNOWN_FIELD).filter(([, text]) => outputFiles[0]!.text.includes(text));
    expect(held.map(([tag]) => tag)).toEqual(tags);
  },
);

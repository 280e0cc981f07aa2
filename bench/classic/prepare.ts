import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { planMigration } from '../../migrate/src/migrate';
import { planNative } from '../../migrate/src/native/native';
import { save } from '../../migrate/src/save';

/** Each side but the first two has a copy of the application of its own, rewritten by the command. */
export const REWRITES: Record<string, (folder: string) => void> = {
  moved: (folder) => save(planMigration([folder]).changes),
  native: (folder) => save(planNative([folder], false).changes),
};

export const folderOf = (side: string): string => (side in REWRITES ? side : 'original');

/** What the workers load. */
export interface Sources {
  /** The files that declare a class with decorators, or derive one. class-validator's time grows with their number. */
  readonly files: readonly string[];
  /** The names of the classes that a handler takes from a request. */
  readonly requestClasses: readonly string[];
}

const PARAMETER =
  /@(?:Body|Query|Param|Args|Payload|MessageBody)\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\s*\w+\??:\s*([A-Z]\w+)/g;
const DECLARES = /from 'class-validator'|extends \w+Type\(/;

function sourcesIn(folder: string): Sources {
  const texts = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.ts$/.test(file) && !/\.(spec|e2e|test|d)\./.test(file))
    .sort()
    .map((file) => ({ file, text: readFileSync(join(folder, file), 'utf8') }));
  // No entry point of the application may be among them, since loading one would start it.
  const hasDtos = ({ file, text }: (typeof texts)[number]): boolean =>
    /^export (abstract )?class /m.test(text) &&
    (DECLARES.test(text) || /\.dto\.ts$/.test(file)) &&
    !/@(Injectable|Controller|Module|Resolver)\(/.test(text);
  return {
    files: texts.filter(hasDtos).map(({ file }) => file),
    requestClasses: [...new Set(texts.flatMap(({ text }) => [...text.matchAll(PARAMETER)].map(([, name]) => name!)))],
  };
}

/** Fills a work folder with what it lacks. */
export function prepare(application: string, work: string, sides: readonly string[]): void {
  for (const name of new Set(sides.map(folderOf))) {
    const folder = join(work, name);
    if (existsSync(folder)) continue;
    cpSync(application, folder, { recursive: true, filter: (path) => !/\/(node_modules|\.git)$/.test(path) });
    REWRITES[name]?.(folder);
  }
  writeFileSync(join(work, 'sources.json'), JSON.stringify(sourcesIn(join(work, 'original'))));
}

// The Markdown is written to be read in the repository. These copies of it add what TypeDoc needs.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, posix } from 'node:path';

const FIRST_PAGES = ['docs/guide.md', 'docs/recipes.md', 'docs/troubleshooting.md'];
const LANGUAGES = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.tsx': 'tsx',
  '.js': 'js',
  '.mjs': 'js',
  '.json': 'json',
  '.html': 'html',
  '.css': 'css',
};
const CODE_OR_LINK = /^ *(`{3,})[^]*?^ *\1|`[^`\n]*`|\]\(([^)#:\s]+)(?:#[^)]*)?\)/gm;

/** TypeDoc leaves a code span out of a heading's anchor, where GitHub keeps it. */
const withPlainHeadings = (text) => text.replace(/^#+ .*/gm, (heading) => heading.replaceAll('`', ''));

/** It stays out of `node_modules`, where an example links back to the repository. */
const sourcesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !['dist', 'node_modules', 'package-lock.json'].includes(name))
    .flatMap((entry) =>
      entry.isDirectory() ? sourcesIn(join(folder, entry.name)).map((name) => join(entry.name, name)) : entry.name,
    );

/** A file of the repository, or the code in a folder, as a page. A browser would download a `.ts` file. */
function listingOf(path) {
  const block = (file) => `\`\`\`\`${LANGUAGES[extname(file)] ?? 'text'}\n${readFileSync(file, 'utf8')}\`\`\`\`\n`;
  if (statSync(path).isFile()) return `# ${path}\n\n${block(path)}`;
  const files = sourcesIn(path)
    .filter((name) => extname(name) in LANGUAGES)
    .sort();
  return `# ${path}\n\n${files.map((name) => `## ${name}\n\n${block(join(path, name))}`).join('\n')}`;
}

/** Writes the pages into a folder, with all that they link to, and gives TypeDoc's options for them. */
export function stagePages(folder) {
  rmSync(folder, { recursive: true, force: true });
  const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const pages = new Set([...FIRST_PAGES, ...docs.sort().map((name) => `docs/${name}`)]);
  const listings = new Set();

  function write(page, text) {
    mkdirSync(dirname(join(folder, page)), { recursive: true });
    writeFileSync(join(folder, page), text);
  }

  function writePage(page, category, text) {
    const title = /^# (.*)/.exec(text)?.[1] ?? page;
    const head = Object.entries({ title, category, path: page }).map(([key, value]) => `${key}: "${value}"\n`);
    write(page, `---\n${head.join('')}---\n${text}`);
  }

  const withLinks = (page) =>
    withPlainHeadings(readFileSync(page, 'utf8')).replace(CODE_OR_LINK, (whole, _, link) => {
      const path = link && posix.join(posix.dirname(page), link).replace(/\/$/, '');
      // A link to nothing stays as it is, to be reported.
      if (!path || path === 'README.md' || !existsSync(path)) return whole;
      if (path.endsWith('.md')) pages.add(path);
      else if (/\.(svg|png)$/.test(path)) cpSync(path, join(folder, path));
      else {
        listings.add(path);
        return `](${posix.relative(posix.dirname(page), `listings/${path}.md`)})`;
      }
      return whole;
    });

  write('README.md', withLinks('README.md'));
  // A Set's loop also visits the pages that these link to.
  for (const page of pages) writePage(page, 'Manual', withLinks(page));
  for (const path of listings) writePage(`listings/${path}.md`, 'Files', listingOf(path));

  const documents = [...pages, ...[...listings].sort().map((path) => `listings/${path}.md`)];
  return { readme: join(folder, 'README.md'), projectDocuments: documents.map((page) => join(folder, page)) };
}

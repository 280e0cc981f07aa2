// Builds site/ from the README, the pages under docs/ and the doc comments of every entry. A broken link fails it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Application, PageEvent, TSConfigReader } from 'typedoc';
import { brokenLinksIn } from './broken-links.mjs';
import { linkMentions } from './mentions.mjs';
import { stagePages } from './pages.mjs';
import { shapeReference } from './reference.mjs';
import { writeSearch } from './search-index.mjs';

const SITE = 'site';
const entries = Object.entries(JSON.parse(readFileSync('scripts/entries.json', 'utf8')));
const importNames = new Map(
  entries.map(([name, source]) => [
    resolve(`lib/${source}.ts`),
    name === 'index' ? 'classvalid' : `classvalid/${name}`,
  ]),
);

const app = await Application.bootstrap(
  {
    ...stagePages('.scratch/site'),
    name: 'classvalid',
    includeVersion: true,
    entryPoints: [...importNames.keys()],
    out: SITE,
    customCss: 'scripts/site/site.css',
    // `npm run typecheck` does that.
    skipErrorChecking: true,
    // They would point at a host that the package does not have yet.
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    excludeProtected: true,
    // A signature may name a type that only inference needs, and that is not exported on purpose.
    validation: { notExported: false },
    // The pages keep the order in which they are given.
    sort: ['documents-first', 'kind', 'alphabetical-ignoring-documents'],
    kindSortOrder: ['Class', 'Function', 'Variable', 'Interface', 'TypeAlias'],
    categoryOrder: [
      'Manual',
      'API reference',
      'Declaring classes',
      'Parsing',
      'Checking instances',
      'Checking requests',
      '*',
      'Helper types',
      'Other',
      'Files',
    ],
    navigation: { includeCategories: true, includeFolders: false },
    headings: { readme: false, document: false },
    useFirstParagraphOfCommentAsSummary: true,
    highlightLanguages: [
      'typescript',
      'tsx',
      'javascript',
      'json',
      'jsonc',
      'shellscript',
      'html',
      'css',
      'python',
      'diff',
    ],
    visibilityFilters: {},
    markdownItOptions: { html: true, linkify: false },
    githubPages: false,
    hideGenerator: true,
  },
  [new TSConfigReader()],
);

shapeReference(app.converter, importNames);

// TypeDoc links to the README as a folder, which a browser lists when no server is there.
app.renderer.on(PageEvent.END, (page) => {
  page.contents = page.contents.replace(/href="\.\.\/(?=["#])/g, '$&index.html');
});

const project = await app.convert();
if (!project) process.exit(1);
linkMentions(project, app.logger);
app.validate(project);
await app.generateOutputs(project);
writeSearch(SITE);

const broken = brokenLinksIn(SITE);
for (const link of broken) console.error(`Broken link: ${link}`);
if (broken.length > 0 || app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);
console.log(`Open ${resolve(SITE, 'index.html')}`);

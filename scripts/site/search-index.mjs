// TypeDoc's own search finds only whole pages, and fails on a colon. This one finds the section that quotes a message.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' };
const HEADING = /<h[23] [^>]*\bid="([^"]+)"[^>]*>([^]*?)<\/h[23]>/;
/** The page's title, the list of members, and badges such as "Optional". */
const FURNITURE =
  /<div class="tsd-page-title">.*?<\/div>|<section [^>]*tsd-index-group.*?<\/details>|<code class="tsd-tag">.*?<\/code>/gs;

const textOf = (html) =>
  html
    .replace(/<\/?(?:a|code|em|span|strong|wbr)\b[^>]*>/g, '')
    .replace(/<button[^>]*>Copy<\/button>|<[^>]*>/g, ' ')
    .replace(/&(#?\w+);/g, (whole, name) => ENTITIES[name] ?? whole)
    .replace(/\s+/g, ' ')
    .trim();

function sectionsOf(url, html) {
  const page = /<title>(.*?)(?: \| .*)?<\/title>/.exec(html)[1];
  const isManual = url === 'index.html' || url.startsWith('documents/');
  const entry = isManual ? '' : textOf(/class="tsd-breadcrumb".*?<li>(.*?)<\/li>/s.exec(html)[1]);
  const content = /<div class="col-content">([^]*)<div class="col-sidebar">/.exec(html)[1];
  const [start, ...rest] = content.replace(FURNITURE, '').split(HEADING);
  const sections = [{ url, title: page, place: entry, text: textOf(start) }];
  for (let index = 0; index < rest.length; index += 3) {
    const [anchor, heading, body] = rest.slice(index, index + 3);
    if (body.includes('Inherited from')) continue;
    sections.push({ url: `${url}#${anchor}`, title: textOf(heading), place: page, text: textOf(body) });
  }
  return sections;
}

/** Puts search.js, with the sections of every page, in the place of TypeDoc's index. */
export function writeSearch(site) {
  const pages = readdirSync(site, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.html') && !/^(hierarchy|modules)\.html/.test(name));
  const sections = pages.sort().flatMap((url) => sectionsOf(url, readFileSync(join(site, url), 'utf8')));
  const script = readFileSync(new URL('search.js', import.meta.url), 'utf8');
  writeFileSync(join(site, 'assets/search.js'), `{\nconst SECTIONS = ${JSON.stringify(sections)};\n${script}}\n`);
}

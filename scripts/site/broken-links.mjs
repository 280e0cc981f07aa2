import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** The values of these attributes, in the tags of a page. Code samples are escaped, and so hold no tag. */
function attributesIn(html, names) {
  const tags = html.match(/<[a-z][^>]*>/g) ?? [];
  const attribute = new RegExp(`\\s(?:${names})="([^"]*)"`, 'g');
  return tags.flatMap((tag) => [...tag.matchAll(attribute)].map(([, value]) => value));
}

/** Each link in a site's HTML that leads to no file of the site, or to no anchor. Links to other hosts are not tried. */
export function brokenLinksIn(site) {
  const files = readdirSync(site, { recursive: true }).filter((name) => name.endsWith('.html'));
  const pages = new Map(files.sort().map((name) => [join(site, name), readFileSync(join(site, name), 'utf8')]));
  const anchors = new Map([...pages].map(([page, html]) => [page, new Set(attributesIn(html, 'id'))]));

  function resolves(page, link) {
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const file = path ? join(dirname(page), path.replace(/\?.*/, '')) : page;
    if (relative(site, file).startsWith('..') || !existsSync(file) || !statSync(file).isFile()) return false;
    return !anchor || !anchors.has(file) || anchors.get(file).has(anchor);
  }

  return [...pages].flatMap(([page, html]) =>
    [...new Set(attributesIn(html, 'href|src'))]
      .filter((link) => !/^([a-z]+:|\/\/)/i.test(link) && !resolves(page, link))
      .map((link) => `${relative(site, page)} -> ${link}`),
  );
}

// Runs in the browser, and fills TypeDoc's search dialog. search-index.mjs puts SECTIONS before it.
/* global document, SECTIONS */
const MOST_RESULTS = 12;
const byId = (name) => document.getElementById(`tsd-search${name}`);

/** A section must hold every word. The query in its title counts most, and then the query whole in its text. */
function scoreOf(section, query) {
  const [title, place, text] = [section.title, section.place, section.text].map((part) => part.toLowerCase());
  const words = query.split(' ');
  if (!words.every((word) => title.includes(word) || place.includes(word) || text.includes(word))) return 0;
  if (title.includes(query)) return 10 + query.length / title.length + (section.place === 'classvalid' ? 0.01 : 0);
  const inTitle = words.filter((word) => title.includes(word)).length / words.length;
  return 1 + inTitle + (text.includes(query) ? 3 : 0) + (section.place === 'Troubleshooting' ? 0.5 : 0);
}

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function resultOf({ url, title, place, text }, index, query) {
  const found = [query, ...query.split(' ')].map((part) => text.toLowerCase().indexOf(part)).find((at) => at >= 0) ?? 0;
  const start = found < 40 ? 0 : text.lastIndexOf(' ', found - 30) + 1;
  const link = element(
    'a',
    { href: document.documentElement.dataset.base + url, tabIndex: -1 },
    element('span', {}, element('strong', {}, title), ' ', element('small', {}, place)),
    element('small', {}, text.slice(start, start + 200)),
  );
  // A link to a section of the same page loads nothing, so the dialog would stay open.
  link.addEventListener('click', () => byId('').dispatchEvent(new Event('cancel')));
  return element('li', { id: `result-${index}`, role: 'option' }, link);
}

function search() {
  const query = byId('-input').value.trim().toLowerCase().replace(/\s+/g, ' ');
  const results = SECTIONS.map((section) => ({ section, score: query ? scoreOf(section, query) : 0 }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .slice(0, MOST_RESULTS)
    .map(({ section }, index) => resultOf(section, index, query));
  byId('-results').replaceChildren(...results);
  byId('-status').textContent = query && results.length === 0 ? 'Nothing found' : '';
}

function start() {
  byId('-input').addEventListener('input', search);
  search();
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();

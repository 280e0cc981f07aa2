// Markdown and hovers cannot link to a generated page, so they name an export or a page, and this makes the link.
import { ReflectionKind } from 'typedoc';

const NAME = /^`@?(\w+)(?:\(…?\))?`$/;
const PAGE = /(\bdocs\/[\w-]+\.md)/;
/** Text after which a name is inside a link or a heading, or may be another library's, an option or an issue code. */
const NO_LINK_AFTER = /(\[[^\]]*|(^|\n)#.*|('s|\boptions?|\bcodes?)\s)$/;
/** On these pages a name such as `validate` is as often another library's. */
const ABOUT_OTHERS = /class-validator|class-transformer|from-python/;

const pathOf = (page) => page.frontmatter.path;

export function linkMentions(project, logger) {
  const exportsOf = (entry) => entry?.children ?? [];
  const main = project.getChildByName(['classvalid']);
  const everyExport = project.children.flatMap(exportsOf);

  function withLinks(parts, owner) {
    let entry = owner;
    while (entry && !entry.kindOf(ReflectionKind.Module)) entry = entry.parent;
    const candidates = [...exportsOf(entry), ...everyExport];
    const linked = new Set([owner.name]);
    let before = '';
    return parts.flatMap((part) => {
      // An option that another entry inherits brings along its links to names of the main entry.
      if (part.tag === '@link') return { ...part, target: part.target ?? main.getChildByName(part.text.trim()) };
      const name = part.kind === 'code' && !NO_LINK_AFTER.test(before) && NAME.exec(part.text)?.[1];
      before = (before + part.text).slice(-200);
      // One link to a name is enough for a section.
      if (part.kind === 'text' && part.text.includes('\n#')) linked.clear();
      const target = !linked.has(name) && candidates.find((candidate) => candidate.name === name);
      if (!target) return part.kind === 'text' && entry ? withPageLinks(part.text) : part;
      linked.add(name);
      return { kind: 'inline-tag', tag: '@linkcode', text: part.text.slice(1, -1), target };
    });
  }

  const withPageLinks = (text) =>
    text.split(PAGE).map((piece, index) => {
      if (index % 2 === 0) return { kind: 'text', text: piece };
      const target = project.documents.find((page) => pathOf(page) === piece);
      if (!target) logger.error(`A doc comment names ${piece}, which does not exist`);
      return { kind: 'inline-tag', tag: '@link', text: target?.name ?? piece, target };
    });

  project.readme = withLinks(project.readme, project);
  for (const page of project.documents) {
    if (!ABOUT_OTHERS.test(pathOf(page))) page.content = withLinks(page.content, page);
  }
  for (const reflection of Object.values(project.reflections)) {
    if (reflection.comment) reflection.comment.summary = withLinks(reflection.comment.summary, reflection);
  }
}

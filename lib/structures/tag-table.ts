import { childNode, contextFor, prepare, trimmed, type LinkContext, type ObjectNode, type Report } from '../engine';
import { fault } from '../errors/messages';
import { isInnerUnion, spellingOf, tagFieldOf, tagOf, type TaggedShape } from '../plan/tagged';
import { isAbsent, once, readKey, type Class, type Dictionary } from '../support/objects';

export type Member = TagTable | (() => ObjectNode);

/** One level of a tagged union, linked: the members that the values of one key lead to. */
export class TagTable {
  readonly key: string;
  readonly members: ReadonlyMap<string, Member>;
  readonly unknownTag: Report;
  private readonly fallback: Member | undefined;
  private readonly isParsing: boolean;

  /** @param outerKeys Those of the unions around this one. */
  constructor(shape: TaggedShape, linking: LinkContext, outerKeys: readonly string[] = []) {
    const tag = tagOf([...outerKeys, shape.key]);
    const link = (member: Class | TaggedShape): Member =>
      isInnerUnion(member) ? new TagTable(member, linking, tag.keys) : childNode(() => member, linking, tag);
    const values = [...shape.members.keys()];
    this.key = shape.key;
    this.members = new Map([...shape.members].map(([value, lazy]) => [value, link(lazy())]));
    this.unknownTag = prepare({
      ...fault('discriminated', 'Must be one of: {values}', { values }),
      message: shape.message,
    });
    this.fallback = shape.fallback && link(shape.fallback());
    this.isParsing = linking.mode.parsing;
  }

  /** The classes that it leads to. A fallback is often their parent, so it comes last. */
  readonly nodes: () => readonly ObjectNode[] = once(() => [
    ...new Set([...this.members.values(), ...(this.fallback ? [this.fallback] : [])].flatMap(nodesOf)),
  ]);

  /** In input, the tag may go by an alias. */
  readonly inputKeys: () => readonly string[] = once(() => {
    const nodes = this.isParsing ? this.nodes() : [];
    const aliases = nodes.flatMap(({ fields }) => fields.find(({ name }) => name === this.key)?.keys ?? []);
    return aliases.length > 0 ? [...new Set(aliases)] : [this.key];
  });

  sentKey(input: Dictionary): string {
    return this.inputKeys().find((name) => !isAbsent(readKey(input, name))) ?? this.inputKeys()[0]!;
  }

  byClass(object: unknown): ObjectNode | undefined {
    return (
      this.nodes().find(({ model }) => (object as object).constructor === model) ??
      this.nodes().find(({ model }) => object instanceof model)
    );
  }

  /**
   * Gives the class of an object, or else the table that does not know its tag.
   *
   * @param isInput Otherwise the object exists already: its tags have no alias, and an instance with none goes by its class.
   */
  choose(object: Dictionary, isInput: boolean): ObjectNode | TagTable {
    const tag = readKey(object, isInput ? this.sentKey(object) : this.key);
    if (tag === undefined && !isInput) return this.byClass(object) ?? this;
    const member = this.byTag(tag);
    return member instanceof TagTable ? member.choose(object, isInput) : (member?.() ?? this);
  }

  private byTag(tag: unknown): Member | undefined {
    const spelling = spellingOf(tag);
    if (spelling === undefined) return undefined;
    const exact = this.members.get(spelling);
    const near = exact || !this.isParsing ? undefined : this.members.get(trimmed(spelling) as string);
    if (!near) return exact ?? this.fallback;
    // The member stores the tag, so it is the member that must trim it.
    return nodesOf(near).every((node) => this.isTrimmedBy(node)) ? near : undefined;
  }

  private isTrimmedBy({ model, fields, plan, mode, found }: ObjectNode): boolean {
    return contextFor(tagFieldOf(model, this.key) ?? fields.at(-1)!.plan, plan, mode, found).trim;
  }
}

const nodesOf = (member: Member): readonly ObjectNode[] => (member instanceof TagTable ? member.nodes() : [member()]);

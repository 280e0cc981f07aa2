import { entryOf, type Class } from '../support/objects';

/** OpenAPI allows no other characters in a name, and these need no escape in a `$ref`. */
export const asName = (text: string): string => text.replace(/[^\w-]/g, '_');

/** What a class is called in a schema, unless another has taken that. */
export const stemOf = (model: Class): string => asName(model.name) || 'Model';

/** Gives distinct schemas distinct names: the second with the stem `Page` is `Page_2`. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly given = new WeakMap<object, Map<string, string>>();

  /**
   * @param owner What the schema describes, such as a class.
   * @param variant Tells apart the schemas of one owner and stem.
   */
  of(stem: string, owner: object, variant = ''): string {
    const variants = entryOf(this.given, owner, () => new Map<string, string>());
    return entryOf(variants, `${stem} ${variant}`, () => {
      let name = stem;
      for (let count = 2; this.taken.has(name); count++) name = `${stem}_${count}`;
      this.taken.add(name);
      return name;
    });
  }
}

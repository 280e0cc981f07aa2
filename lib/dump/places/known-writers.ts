import type { ClassWriter } from '../style';

const MOST_KNOWN = 32;

/** The writers that a place has chosen by an object's constructor and tag alone, so that it need not choose again. */
export class KnownWriters {
  private readonly known: { readonly type: unknown; readonly tag: unknown; readonly writer: ClassWriter }[] = [];

  find(type: unknown, tag: unknown): ClassWriter | undefined {
    const { known } = this;
    for (let index = 0; index < known.length; index++) {
      const each = known[index]!;
      if (each.type === type && each.tag === tag) return each.writer;
    }
    return undefined;
  }

  add(type: unknown, tag: unknown, writer: ClassWriter): void {
    if (this.known.length < MOST_KNOWN) this.known.push({ type, tag, writer });
  }
}

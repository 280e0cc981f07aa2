import type { TypeMetadata } from 'class-transformer';
import type { Class, Dictionary } from '../../../support/objects';

// class-transformer takes a tag off the input itself, writes it back on the instance, and throws where an element or
// a class is not what it expects. So do these.

/** A `@Type` with a usable discriminator. For a list, it stands in the place of the type. */
export type Discriminating = TypeMetadata & { options: Required<Pick<TypeMetadata['options'], 'discriminator'>> };

export function isDiscriminating(type: unknown): type is Discriminating {
  const discriminator = typeof type === 'object' && (type as TypeMetadata | null)?.options?.discriminator;
  return !!(discriminator && discriminator.property && discriminator.subTypes);
}

const subTypeOf = ({ options: { discriminator } }: Discriminating, value: Dictionary): { value: Class } | undefined =>
  discriminator.subTypes.find(({ name }) => name === value[discriminator.property]);

function takeTag({ options }: Discriminating, value: Dictionary): void {
  if (!options.keepDiscriminatorProperty) delete value[options.discriminator.property];
}

/** @param declared What the function of the `@Type` has given. */
export function typeOfInput(typing: Discriminating, value: unknown, declared: unknown): unknown {
  if (!(value instanceof Object) || !(typing.options.discriminator.property in value)) return declared;
  const subType = subTypeOf(typing, value as Dictionary);
  takeTag(typing, value as Dictionary);
  return subType ? subType.value : declared;
}

export function typeOfInputElement(typing: Discriminating, element: Dictionary, list: unknown[]): unknown {
  const subType = subTypeOf(typing, element);
  const declared = typing.typeFunction({ newObject: list, object: element, property: undefined! });
  takeTag(typing, element);
  return subType ? subType.value : declared;
}

/** On the way out, the value's own class is its type. */
export function putTag({ options: { discriminator } }: Discriminating, value: Dictionary): undefined {
  value[discriminator.property] = discriminator.subTypes.find((subType) => subType.value === value.constructor)!.name;
}

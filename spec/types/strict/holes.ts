/** Fields that the main entry takes and the strict one refuses, by the sentence that the compiler prints. */
export const HOLES = {
  'The field may be missing: add isRequired() or a ?, or write its initialiser as { default: value }.': [
    '@Validated(v.isEmail()) a!: string',
    '@Validated(v.isInteger()) a = 20',
    '@Validated(v.isString(), v.notNull()) a!: string',
    "@Validated(v.isString(), v.when({ other: 'x' }, v.isRequired())) a!: string",
    "@Validated(v.isString(), v.requiredIf('other', 'x')) a!: string",
    '@Validated(v.isString(), { default: undefined }) a!: string',
    '@Validated(v.isString(), { default: () => process.env.A }) a!: string',
    '@Validated(v.isString(), ...SOME_RULES) a!: string',
    '@Validated(v.anyOf([v.isRequired(), v.isString()])) a!: string',
    '@Validated(v.isString(), flag ? v.isRequired() : v.isEmail()) a!: string',
  ],
  'The field is missing outside its groups: add a ? or { default: value }.': [
    "@Validated(v.isRequired(), v.isString(), { groups: ['admin'] }) a!: string",
  ],
  'Outside its groups the default is not checked: give it the type of the field.': [
    "@Validated(v.isIn(['x']), { groups: ['admin'], default: 'y' }) a!: 'x'",
  ],
  'The rules do not prove the type: add isString().': [
    '@Validated(v.isRequired()) a!: string',
    '@Validated() a?: string',
    "@Validated(v.when({ other: 'x' }, v.isString())) a?: string",
    '@Validated(v.not(v.isNumber())) a?: string',
    "@Validated(v.custom((value: string | null | undefined) => value !== '')) a?: string",
    "@Validated(v.sameAs('other')) a?: string",
    '@Validated(v.isPastDate()) a?: string',
    '@Validated(v.anyOf(v.isString(), v.isRequired())) a?: string',
  ],
  'The rules do not prove the type: add isNumber() or isInteger().': ['@Validated(v.isRequired()) a!: number'],
  'The rules do not prove the type: add isBigInt().': ['@Validated(v.minValue(1)) a?: bigint'],
  'The rules do not prove the type: add isBoolean().': ['@Validated(v.isRequired()) a!: boolean'],
  'The rules do not prove the type: add isDateObject().': ['@Validated(v.isPastDate()) a?: Date'],
  'The rules do not prove the type: add isSecret().': ['@Validated(v.minLength(8)) a?: v.Secret'],
  'The rules do not prove the type: add isIn([…]) or isEnum(…).': [
    "@Validated(v.isRequired(), v.isString()) a!: 'admin' | 'user'",
    "@Validated(v.isIn(['admin', 'root'])) a?: 'admin' | 'user'",
    '@Validated(v.isString()) a?: Colour',
    '@Validated(v.isInteger()) a?: Level',
    '@Validated(v.isBoolean()) a?: true',
  ],
  'The rules do not prove the type: add a custom() with a type guard.': [
    '@Validated(v.isEmail()) a?: Email',
    '@Validated(v.isString()) a?: `id-${string}`',
  ],
  'The rules do not prove the type: add anyOf(…).': [
    '@Validated(v.isRequired()) a!: string | number',
    '@Validated(v.isRequired()) a!: Json',
  ],
  'The rules do not prove the type: add isFile() for an AnyFile, or isFile<Type>() for one kind of file.': [
    '@Validated(v.isRequired()) a!: v.AnyFile',
    '@Validated(v.isRequired(), v.isFile()) a!: v.Upload',
  ],
  'The rules do not prove the type: add nested(() => Class) or isInstance(Class).': [
    '@Validated(v.isRequired()) a!: Item',
    '@Validated(v.isDict()) a?: { name?: string }',
    '@Validated(v.recordOf(v.isNumber())) a?: { name?: string }',
  ],
  'The rules do not prove the type: add tupleOf(…).': ['@Validated(v.each(v.isNumber())) a?: [number, number]'],
  'The rules do not prove the content: add each(…) with nested(() => Class) or isInstance(Class).': [
    '@Validated(v.isRequired(), v.isList()) a!: Item[]',
    '@Validated(v.each(v.isDict())) a?: Partial<Item>[]',
  ],
  'The rules do not prove the content: add each(…) with isString().': [
    '@Validated(v.each(v.isRequired())) a?: string[]',
    '@Validated(v.recordOf(v.isList())) a?: Record<string, string[]>',
    '@Validated(v.minItems(1)) a?: string[]',
  ],
  'The rules do not prove the content: add each(…) with isIn([…]) or isEnum(…).': [
    '@Validated(v.each(v.each(v.isInteger()))) a?: Level[][]',
  ],
  'The rules do not prove the content: add setOf(…) with isIn([…]) or isEnum(…).': [
    '@Validated(v.setOf(v.isString())) a?: Set<Colour>',
  ],
  'The rules do not prove the content: add recordOf(…) with isNumber() or isInteger().': [
    '@Validated(v.isDict()) a?: Record<string, number>',
  ],
  'The rules do not prove the content: add mapOf(…, { keys }) with isString().': [
    '@Validated(v.mapOf(v.isNumber())) a?: Map<string, number>',
  ],
  'The rules do not prove the content: add tupleOf(…) with isNumber() or isInteger().': [
    '@Validated(v.tupleOf(v.isString(), v.isRequired())) a?: [string, number]',
  ],
  'An element may be null: add | null to its type, or remove nullable() from each(…).': [
    '@Validated(v.each(v.nullable(), v.isString())) a?: string[]',
  ],
  'An element may be null: add | null to its type, or remove nullable() from tupleOf(…).': [
    '@Validated(v.tupleOf([v.nullable(), v.isString()])) a?: [string]',
  ],
  'The field may be null: add | null to its type, or remove nullable().': [
    '@Validated(v.isString(), v.nullable()) a?: string',
    '@Validated(v.isDefined(), v.isString(), v.nullable()) a!: string',
    '@Validated(v.anyOf(v.isString(), v.nullable())) a?: string',
  ],
  'The default may be null, which is refused: add nullable().': [
    '@Validated(v.isString(), { default: null }) a!: string | null',
  ],
  'transform() may be given another type than its parameter: add a type rule before it.': [
    '@Validated(v.transform((text: string) => text.length)) a?: number',
  ],
  'transform() may give any type: type its parameter, or add rules after its function.': [
    '@Validated(v.isString(), v.transform((text) => JSON.parse(text))) a?: Item',
  ],
  'transform() may give another type: make its function return the type of the field.': [
    '@Validated(v.isString(), v.transform((text: string) => text || 0)) a?: string',
  ],
  'transform() may give undefined: add isRequired() after its function, or ? to the field.': [
    '@Validated(v.isRequired(), v.isString(), v.transform((text: string) => text.at(9))) a!: string',
  ],
  'transform() may give null: add notNull() after its function, or | null to the type.': [
    '@Validated(v.isString(), v.transform((text: string) => text || null)) a?: string',
  ],
  'The option after may give another type: make it return the type of the field.': [
    '@Validated(v.isString(), { after: (text: string) => text.length }) a?: string',
  ],
  'The compiler cannot see the type of a generic, private or protected field: add trusted().': [
    '@Validated(v.isRequired(), v.isString()) a!: T',
    '@Validated(v.each(v.isString())) a?: T[]',
  ],
};

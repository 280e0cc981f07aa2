import { isWrapped } from './program';
import type { Base, ClassSketch, Field, Options, Program, Rule, Source, Step, Value } from './program';

export function printValue(value: Value): Source {
  if (isWrapped(value)) return value.$.replace('%', () => printValue(value.of));
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  // In brackets, `__proto__` is an own key, as it is after JSON.parse.
  const keyOf = (key: string) => (/^[a-z]\w*$/i.test(key) ? key : `['${key}']`);
  return braces(Object.entries(value).map(([key, part]) => `${keyOf(key)}: ${printValue(part)}`));
}

const braces = (parts: Source[]) => (parts.length === 0 ? '{}' : `{ ${parts.join(', ')} }`);
const printOptions = (options: Options) => braces(Object.entries(options).map(([key, value]) => `${key}: ${value}`));
const unlessEmpty = (options: Options) => (Object.keys(options).length === 0 ? [] : [printOptions(options)]);
const call = (name: Source, ...args: (Source | Source[])[]) => `${name}(${args.flat().join(', ')})`;
const printChain = (chain: Rule[]) => `[${chain.map(printRule).join(', ')}]`;

function printRule({ is, source, chains, names }: Rule): Source {
  if (is === 'leaf') return source!;
  if (is === 'nested') return `v.nested(() => ${names[0]})`;
  if (is === 'discriminated') return `v.discriminated('tag', ${braces(names.map((name) => `${name}: () => ${name}`))})`;
  if (is === 'anyOf' || is === 'tupleOf') return call(`v.${is}`, chains.map(printChain));
  const rules = chains.flat().map(printRule);
  return is === 'when' ? call('v.when', source!, rules) : call(`v.${is}`, rules, source ? `{ keys: ${source} }` : []);
}

const SETTERS: Record<string, Source> = {
  accessor: 'x',
  strippingSetter: 'h.stripTags(x)',
  throwingSetter: 'h.demandUrl(x)',
};

function printStorage({ name, storage, initial }: Field): Source[] {
  const start = initial ? ` = ${initial}` : '';
  if (storage === undefined) return [];
  if (storage === 'field') return [`${name}${start};`];
  if (storage === 'hidden') return [`#${name} = h.defineHidden(this, '${name}', ${initial});`];
  if (storage === 'ownSetter') return [`#${name} = h.defineStripping(this, '${name}');`];
  return [
    `#${name}${start}; get ${name}() { return this.#${name}; } set ${name}(x) { this.#${name} = h.set(${SETTERS[storage]}); }`,
  ];
}

const validator = (name: string, options: Source, holder = '%.prototype') =>
  `v.ModelValidator(${options})(${holder}, '${name}', Object.getOwnPropertyDescriptor(${holder}, '${name}'));`;

/** What a member adds to the class's body, and what follows the class, whose name is `%`. */
const MEMBERS: Record<string, [body: Source, after: Source]> = {
  isAdmin: ['isAdmin = false;', ''],
  prepare: [
    "static prepare(input) { h.note('prepare', input); return input; }",
    validator('prepare', "{ mode: 'before' }", '%'),
  ],
  prepareLater: [
    "static async prepareLater(input) { h.note('prepare', input); return input; }",
    validator('prepareLater', "{ mode: 'before', async: true }", '%'),
  ],
  whole: ["whole() { h.note('whole', this); return this.peer !== 3 || 'Is three'; }", validator('whole', '')],
  early: [
    "early() { h.note('early', this.peer); return this.peer !== 3 || { peer: 'Is three' }; }",
    validator('early', "{ fields: ['peer'] }"),
  ],
  raising: [
    "raising() { if (this.peer === 3) throw new v.ValidationException({ 'some.where': 'Is three' }); }",
    validator('raising', ''),
  ],
  waiting: [
    "async waiting() { h.note('waiting', this); return this.peer !== 3; }",
    validator('waiting', '{ async: true }'),
  ],
  shout: [
    'get shout() { return `${this.peer}!`; }',
    "v.Computed()(%.prototype, 'shout', Object.getOwnPropertyDescriptor(%.prototype, 'shout'));",
  ],
  excluded: ['', 'ct.Exclude()(%);'],
  exposed: ['', 'ct.Expose()(%);'],
};

function printBase({ is, names, keys }: Base): Source {
  if (is === 'ValidatedModel') return 'v.ValidatedModel';
  return is === 'subclass'
    ? names[0]!
    : call(`v.${is}`, names, is === 'PickType' || is === 'OmitType' ? printValue(keys) : []);
}

const isMoved = (fields: Field[]) => fields.some(({ transformers }) => transformers.join().includes('v.moved.'));

function printClass({ name, base, config, fields, members }: ClassSketch): Source[] {
  const body = [...fields.flatMap(printStorage), ...members.map((member) => MEMBERS[member]![0])];
  const decorations = fields.flatMap((field) => {
    const place = `${name}.prototype, '${field.name}'`;
    return [
      field.designType ? `Reflect.defineMetadata('design:type', ${field.designType}, ${place});` : '',
      ...field.decorators.map(
        ({ rules, options }) =>
          `v.decorate(${name}, { ${field.name}: [${[...rules.map(printRule), ...unlessEmpty(options)].join(', ')}] });`,
      ),
      ...field.transformers.map((source) => `${source}(${place});`),
    ];
  });
  return [
    `class ${name}${base ? ` extends ${printBase(base)}` : ''} { ${body.join(' ')} }`,
    ...decorations,
    ...members.map((member) => MEMBERS[member]![1].replaceAll('%', name)),
    (base && !isMoved(fields)) || Object.keys(config).length > 0
      ? `${name} = v.Model(${unlessEmpty(config)})(${name});`
      : '',
  ];
}

export function printStep({ route, via, isAsync, name, chain, input, changes, options, nextOptions }: Step): Source {
  const target = chain ? printChain(chain) : name;
  const [data, given, next] = [printValue(input), unlessEmpty(options), unlessEmpty(nextOptions)];
  if (via) return `await ${call(`v.via.${via}`, target, data, given)}`;
  const use = (fn: Source, ...args: (Source | Source[])[]) =>
    isAsync ? `await ${call(`${fn}Async`, ...args)}` : call(fn, ...args);
  const parsed = use('v.parse', target, data, given);
  const changed = (change: Source) => `await h.change(${parsed}, async (model) => ${change})`;
  return {
    parse: parsed,
    safeParse: use('v.safeParse', target, data, given),
    validate: use('v.validate', `h.holding(${name}, ${data})`, given),
    revalidate: use('v.validate', parsed, given),
    validatePlain: use('v.validatePlain', target, data, given),
    plainToInstance: call('ct.plainToInstance', name, data, options.transformOptions ?? []),
    construct: isAsync ? use(`${name}.from`, data, given) : call(`new ${name}`, data, given),
    assign: changed(`Object.assign(model, ${printValue(changes)})`),
    update: changed(use('model.update', printValue(changes), next)),
    draft: use(`h.holding(${name}, ${data}).validate`, given),
    dump: call('v.dump', parsed, next),
    dumpAs: call('v.dump', data, printOptions({ as: name, ...nextOptions })),
    toJsonSchema: call('v.toJsonSchema', target, next),
  }[route];
}

export const printClasses = (classes: ClassSketch[]) => classes.flatMap(printClass).filter(Boolean).join('\n');

export const printProgram = ({ classes, steps }: Program) =>
  `\n${printClasses(classes)}\n${steps.map(printStep).join(';\n')};\n`;

import * as v from 'classvalid';

/** A way to put a rule inside a structure. */
export interface Holder {
  name: string;
  around: (rule: any) => any;
  /** The input that has this part in the rule's place. */
  hold: (part: any) => unknown;
  /** That part of what a parse has built. */
  take: (built: any) => any;
  /** The path from the structure to the part, with its leading dot. */
  path: string;
  /** A failure inside is one `any_of` issue. */
  hidesIssues?: boolean;
}

const same = (value: unknown) => value;
const itself = { hold: same, take: same, path: '' };
const listed = { hold: (part: unknown) => [part], take: ([part]: unknown[]) => part, path: '.0' };
const keyed = { hold: (k: unknown) => ({ k }), path: '.k' };

export const HOLDERS: Holder[] = [
  { name: 'a field', around: same, ...itself },
  { name: 'each', around: v.each, ...listed },
  { name: 'tupleOf', around: v.tupleOf, ...listed },
  { name: 'setOf', around: v.setOf, ...listed },
  { name: 'recordOf', around: v.recordOf, ...keyed, take: (record) => record.k },
  { name: 'mapOf', around: v.mapOf, ...keyed, take: (map) => map.get('k') },
  { name: 'anyOf', around: (rule) => v.anyOf(v.isBoolean(), rule), ...itself, hidesIssues: true },
  { name: 'when', around: (rule) => v.when(() => true, rule), ...itself },
  { name: 'allOf', around: v.allOf, ...itself },
  { name: 'serverOnly', around: v.serverOnly, ...itself },
];

/** As `HOLDERS`, but `around` takes a class. */
export const CLASS_HOLDERS: Holder[] = [
  ...HOLDERS.map((holder) => ({ ...holder, around: (model: any) => holder.around(v.nested(() => model)) })),
  {
    name: 'discriminated',
    around: (model) => v.discriminated('kind', { only: () => model }),
    ...itself,
    hold: (part) => ({ ...part, kind: 'only' }),
  },
];

const waits = v.customAsync(async () => true);

/** Parses one value by these rules: synchronously, and in a class that has an async rule too. */
export const BOTH_CALLS: [string, (rules: any[], value: unknown, options?: v.CallOptions) => Promise<v.Result<any>>][] =
  [
    [
      'sync',
      async (rules, value, options) => v.safeParse(v.decorate(class {}, { value: rules } as any), { value }, options),
    ],
    [
      'async',
      (rules, value, options) =>
        v.safeParseAsync(v.decorate(class {}, { other: [waits], value: rules } as any), { other: 1, value }, options),
    ],
  ];

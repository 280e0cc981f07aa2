import * as v from 'classvalid';
import { Computed, ModelValidator, Validated } from 'classvalid';

class Account {
  password!: string;
}

declare const computedName: string;

export class Known extends Account {
  kind?: 'card' | 'cash';
  start!: Date;
  @Validated(v.sameAs('password'), v.differentFrom('later')) confirmation!: string;
  @Validated(v.greaterThanField('start')) end!: Date;
  @Validated(v.requiredIf('kind', 'card'), v.requiredIfAll({ kind: 'card', later: 'x' })) card?: string;
  @Validated(v.atLeastOneOf(['card', 'later']), v.exactlyOneOf(['card', 'kind'])) later?: string;
  @Validated(v.sameAs(computedName)) dynamic?: string;

  @ModelValidator() whole() {}
  @ModelValidator({ fields: ['start', 'end'] }) some() {}
  @ModelValidator({ mode: 'before' }) static prepare(input: unknown) {
    return input;
  }

  @Computed() get length(): number {
    return this.password.length;
  }
}

export class Unknown extends Account {
  // @ts-expect-error sameAs
  @Validated(v.sameAs('pasword')) a!: string;
  // @ts-expect-error lessThanField
  @Validated(v.lessThanField('nope')) b!: number;
  // @ts-expect-error requiredIf
  @Validated(v.requiredIf('nope', 1)) c?: string;
  // @ts-expect-error one key of several
  @Validated(v.requiredIfAll({ a: 'x', nope: 1 })) d?: string;
  // @ts-expect-error one name of several
  @Validated(v.atLeastOneOf(['a', 'nope'])) e?: string;
  // @ts-expect-error the condition of when
  @Validated(v.when({ nope: 1 }, v.isRequired())) f?: string;
  // @ts-expect-error a rule inside when
  @Validated(v.when({ a: 'x' }, v.sameAs('nope'))) g?: string;
  // @ts-expect-error inside allOf, not and safe
  @Validated(v.allOf(v.not(v.safe(v.sameAs('nope'))))) h?: string;
  // @ts-expect-error inside each
  @Validated(v.each(v.differentFrom('nope'))) i?: string[];
  // @ts-expect-error a callback's context
  @Validated(v.custom<string, { nope: number }>((_, { nope }) => nope === 1)) j?: string;
  // @ts-expect-error on a field of unknown type
  @Validated(v.sameAs('nope')) k: unknown;
  // @ts-expect-error the fields of a model validator
  @ModelValidator({ fields: ['a', 'nope'] }) check() {}
}

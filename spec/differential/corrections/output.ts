import { FREE_FORM } from '../../properties/programs/leaves';
import { allRules } from '../../properties/programs/program';
import type { ResolvedField } from '../../properties/programs/resolve';
import { rulesOf } from '../difference';
import type { Correction } from './correction';

const NO_SCALAR = /^TypeError: dump\(\): (\S+) holds an object where a scalar is declared$/;

const mayHoldScalar = (field: ResolvedField) =>
  field.declarations.some(({ designType }) => designType) ||
  allRules(rulesOf(field)).some(({ is, source }) => is === 'leaf' && source !== FREE_FORM[0]!.source);

export const OUTPUT: Correction[] = [
  {
    was: 'dump writes an object whole in a field that declares a scalar',
    is: 'it is a TypeError that names the path',
    amend({ released, today, fields }) {
      const keys = NO_SCALAR.exec(today.error ?? '')?.[1]?.split('.') ?? [];
      const wasWritten = (name: string) =>
        !!released.error || new RegExp(`\\b${name}(_1)?: (frozen )?\\w* ?[[{]`, 'i').test(released.result!);
      const scalars = ['tag', ...fields.filter(mayHoldScalar).map(({ name }) => name)];
      const isMeant = scalars.some((name) => keys.includes(name) && wasWritten(name));
      const stopsEarlier = today.calls.every((call, at) => call === released.calls[at]);
      return isMeant && stopsEarlier && { error: today.error, calls: today.calls };
    },
  },
];

import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { FormApi } from '@tanstack/form-core';
import { ValidatedModel, type AnyFile, type Defaulted, type Secret, type Wire } from 'classvalid';
import { formResolver, formSchema, setServerErrors, toFormData } from 'classvalid/form';
import type { FormInput, FormOutput } from 'classvalid/form';
import { useFieldArray, useForm } from 'react-hook-form';

declare class Guest {
  name: string;
  age?: number;
}

declare class Booking extends ValidatedModel {
  day: Date;
  nights: Defaulted<number>;
  room: 'single' | 'double';
  password: Secret;
  extras: Set<'bike' | 'cot'>;
  guests: Guest[];
  terms: boolean;
  note?: string | null;
  price: Wire<bigint, number>;
  passport?: File;
  photos?: AnyFile[];
  total(): number;
}

export function useBooking() {
  const { register, control, handleSubmit, setError, getValues, formState } = useForm({
    resolver: formResolver(Booking),
    criteriaMode: 'all',
    defaultValues: { day: '', nights: '', room: '', password: '', extras: [], guests: [{ name: '', age: '' }] },
  });
  useFieldArray({ control, name: 'guests' }).append({ name: '', age: '' });
  register('day', { valueAsDate: true });
  register('nights', { valueAsNumber: true });
  register('guests.0.age');
  register('passport');
  register('photos');
  // @ts-expect-error A method is no input.
  register('total');
  const { errors } = formState;
  [errors.day?.message, errors.passport?.message, errors.extras?.message] satisfies (string | undefined)[];
  [errors.photos?.message, errors.guests?.[0]?.age?.message] satisfies (string | undefined)[];

  return handleSubmit((values) => {
    values satisfies {
      day: Date;
      nights: number;
      room: 'single' | 'double';
      password: string;
      extras: ('bike' | 'cot')[];
      guests: { name: string; age?: number }[];
      price: number;
      passport?: File;
      photos?: Blob[];
    };
    // @ts-expect-error It is no longer text.
    values.nights satisfies string;
    setServerErrors(setError, toFormData(values), getValues());
  });
}

export const useNamed = () =>
  useForm<FormInput<Guest>, unknown, FormOutput<Guest>>({ resolver: formResolver(Guest), defaultValues: { age: '' } });

// @ts-expect-error A number's input holds no boolean.
export const useWrong = () => useForm({ resolver: formResolver(Guest), defaultValues: { age: true } });

export const useAliased = () =>
  useForm({ resolver: formResolver<typeof Guest, { full_name: string }>(Guest) }).register('full_name');

const schema = formSchema(Guest) satisfies StandardSchemaV1<FormInput<Guest>, { name: string; age?: number }>;
export const useStandard = () => useForm({ resolver: standardSchemaResolver(schema), defaultValues: { age: '' } });

const defaultValues: FormInput<Guest> = { name: '', age: '' };
export const tanStack = new FormApi({ defaultValues, validators: { onChange: schema } });

// Prints which way a class goes under each set-up, and what the pipes answer. The installation is the spec's choice.
import 'reflect-metadata';
import { HttpException, Logger, ValidationPipe } from '@nestjs/common';
import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/mapped-types';
import { PartialType as DocumentedPartial, ApiProperty } from '@nestjs/swagger';
import * as transformer from 'class-transformer';
import * as validator from 'class-validator';
import { isDefined, isInteger, isString, Validated as Native } from 'classvalid';
import { keptDecorators } from 'classvalid/class-validator';
import { keepRules, Validated, validateSync } from 'classvalid/classic';
import { ClassicArrayPipe, ClassicPipe } from 'classvalid/nest-classic';

const { Exclude, Transform, Type } = transformer;
const { IsInt, IsString, Min, ValidateNested } = validator;

const warnings: string[] = [];
Logger.overrideLogger({ log() {}, error() {}, warn: (text: string) => warnings.push(text) });

// The libraries' own entry points, which compiled code never reaches.
let libraryCalls = 0;
for (const [owner, name] of [
  [validator.Validator, 'validate'],
  [validator.Validator, 'validateSync'],
  [transformer.ClassTransformer, 'plainToInstance'],
] as [any, string][]) {
  const original = owner.prototype[name];
  owner.prototype[name] = function (...args: unknown[]) {
    libraryCalls++;
    return original.apply(this, args);
  };
}

async function answer(pipe: { transform(value: unknown, argument: any): unknown }, metatype: unknown, value: unknown) {
  try {
    return await pipe.transform(value, { type: 'body', metatype });
  } catch (error: any) {
    return error.getResponse ? (error.getResponse().message ?? error.getResponse()) : String(error);
  }
}

class Old {
  @IsInt() @Type(() => Number) id!: number;
}

class Moved {
  @Validated(isDefined(), isInteger()) @ApiProperty({ type: Number }) id!: number;
  @Validated(isString()) note?: string;
}

class Mixed {
  @ValidateNested() @Type(() => Moved) moved!: Moved;
  @IsString() name!: string;
}

async function wayOf(pipe: ClassicPipe) {
  libraryCalls = 0;
  const untouched = await answer(pipe, Old, { id: '1.5' });
  return { ...pipe.explain(Old), untouched, libraryCalls, mixed: await answer(pipe, Mixed, { moved: { id: 'x' } }) };
}

class Stripping extends ClassicPipe {
  override stripProtoKeys(value: any) {
    delete value.id;
  }
}

/** It changes its options for each call, and overrides nothing that is bypassed. */
class ByGroup extends ClassicPipe {
  override transform(value: any, argument: any) {
    this.validatorOptions.groups = value.groups;
    return super.transform(value, argument);
  }
}

async function lateDecorators() {
  class Parent {}
  class Late extends Parent {
    @IsInt() id!: number;
  }
  class LateConstraint {
    validate = () => false;
    defaultMessage = () => 'late constraint';
  }
  const pipe = new ClassicPipe({ transform: true });
  const answers = [];
  for (const decorate of [
    () => {},
    () => Min(5)(Late.prototype, 'id'),
    () => Transform(({ value }) => value * 10)(Late.prototype, 'id'),
    () => Transform(({ value }) => value + 1)(Late.prototype, 'id'),
    () => Exclude()(Parent.prototype, 'more'),
    () => validator.Validate(LateConstraint)(Parent.prototype, 'other'),
    () => validator.ValidatorConstraint()(LateConstraint),
    () => Validated(isDefined())(Late.prototype, 'ours'),
  ]) {
    decorate();
    answers.push(await answer(pipe, Late, { id: 1, more: 2 }));
  }
  return answers;
}

async function mappedTypes() {
  class Update extends PartialType(Moved) {}
  class Holder {
    @ValidateNested() @Type(() => Update) update!: Update;
  }
  class Rewritten {
    @Native(isString()) name!: string;
  }
  class Bundled {
    @Validated(keptDecorators()) @IsString() name!: string;
  }
  class Restated extends PickType(Moved, ['id']) {
    @Validated(isInteger()) declare id: number;
  }
  const pipe = new ClassicPipe({ whitelist: true });
  const wayFor = (model: any) => pipe.explain(model).way;
  return {
    answer: await answer(pipe, Update, { id: 'x' }),
    nested: await answer(pipe, Holder, { update: { id: 'x' } }),
    noObject: await answer(pipe, Update, undefined),
    dropping: [
      DocumentedPartial(Moved),
      PartialType(Rewritten),
      PickType(Moved, ['note']),
      OmitType(Moved, ['note']),
      IntersectionType(Old, Moved),
      keepRules(PartialType)(OmitType(Moved, ['note'])),
    ].map(wayFor),
    keeping: [
      PartialType(Old),
      PartialType(Bundled),
      Restated,
      OmitType(Moved, ['id', 'note']),
      keepRules(PickType)(Moved, ['id']),
    ].map(wayFor),
    kept: await answer(pipe, class extends keepRules(PartialType)(Moved) {}, { id: 'x' }),
  };
}

async function withoutKeys() {
  const byKey = (errors: any[]) => errors.map(({ property, constraints }) => [property, ...Object.values(constraints)]);
  const options = { keyInMessage: false, exceptionFactory: (errors: any) => new HttpException(byKey(errors), 400) };
  const sent = { id: '1' };
  return {
    moved: await answer(new ClassicPipe(options), Moved, { id: 'x' }),
    untouched: await answer(new ClassicPipe(options), Old, { id: 'x' }),
    list: await answer(new ClassicArrayPipe({ items: Moved, keyInMessage: false }), Array, [{ id: 'x' }]),
    returnsInput: (await answer(new ClassicPipe({ keyInMessage: false }), Old, sent)) === sent,
  };
}

async function main() {
  class Grouped {
    @IsInt({ groups: ['a'] }) id!: number;
  }
  class Lookup {
    byName!: Map<string, Old>;
  }
  Reflect.defineMetadata('design:type', Map, Lookup.prototype, 'byName');
  Type(() => Old)(Lookup.prototype, 'byName');
  const byGroup = new ByGroup();
  class Upload {
    @Transform(({ value }) => Buffer.from(value)) @ValidateNested() file!: object;
  }
  const report = {
    // It comes first, since Nest 12 learns of class-validator in its own `transform`.
    bytes: await answer(new ClassicPipe(), Upload, { file: 'a' }),
    // Nest does this with a provider that has a `forwardRef`.
    copied: await wayOf(Object.assign(Object.create(ClassicPipe.prototype), new ClassicPipe())),
    plain: await wayOf(new ClassicPipe()),
    callUsesLibrary: ((libraryCalls = 0), validateSync(new Old()), libraryCalls > 0),
    subclass: await wayOf(new Stripping()),
    circularCheck: await wayOf(new ClassicPipe({ transformOptions: { enableCircularCheck: true } })),
    transformerPackage: await wayOf(new ClassicPipe({ transformerPackage: transformer })),
    validatorPackage: await wayOf(new ClassicPipe({ validatorPackage: { validate: () => [] } })),
    // Nest keeps the packages of the pipe that was built last.
    restored: !!new ValidationPipe(),
    byGroup: [
      byGroup.explain(Grouped).way,
      await answer(byGroup, Grouped, { groups: ['a'] }),
      await answer(byGroup, Grouped, { groups: ['b'] }),
    ],
    others: [String, Lookup].map((type) => new ClassicPipe().explain(type)),
    late: await lateDecorators(),
    mapped: await mappedTypes(),
    withoutKeys: await withoutKeys(),
  };
  console.log(JSON.stringify({ ...report, warnings }));
}

void main();

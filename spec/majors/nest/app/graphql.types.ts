import { ArgsType, Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { Inject, Injectable, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { Transform } from 'class-transformer';
import { Validated, custom, customAsync, isDateObject, isInteger, isRequired, minLength, minValue } from 'classvalid';
import { Model, ValidatedModel } from 'classvalid';
import { IntersectionType, OmitType, PartialType, PickType } from 'classvalid/graphql';

@InputType()
export class NewPost {
  @Field({ description: 'The headline' }) @Validated(isRequired(), minLength(3)) title!: string;
  @Field(() => Int) @Validated(isInteger(), minValue(1)) rank: number = 1;
  @Field(() => [String], { defaultValue: [] }) @Validated() tags?: string[];
}

@InputType()
export class PostChanges extends PartialType(NewPost) {
  @Field(() => Int) @Validated(isRequired(), minValue(1)) id!: number;
}

@InputType()
export class PostTitle extends PickType(NewPost, ['title']) {}

@InputType()
export class Ranking extends PartialType(OmitType(NewPost, ['title', 'tags'])) {}

@InputType()
class Signature {
  @Field() @Transform(({ value }) => `${value}!`) @Validated(isRequired(), minLength(3)) author!: string;
}

@InputType()
export class SignedPost extends IntersectionType(PostTitle, Ranking, Signature) {}

@ObjectType()
export class Post {
  @Field(() => ID) id!: string;
  @Field() @Validated(isRequired(), minLength(3)) title!: string;
  @Field() @Validated(isDateObject()) at!: Date;
  @Field({ nullable: true }) secret?: string;
}

@InputType()
export class Draft extends PartialType(OmitType(Post, ['id', 'secret'], InputType)) {}

@ObjectType()
class Totals {
  @Field(() => Int) count!: number;
  @Field(() => Int) sum!: number;
}

@ObjectType()
export class Count extends PickType(Totals, ['count']) {}

@InputType()
@Model()
@InputType({ isAbstract: true })
class Label extends ValidatedModel {
  @Field() @Validated(isRequired(), minLength(3)) text!: string;
}

@InputType()
export class LabelChanges extends PartialType(Label) {}

/** As under swc, where the CLI plugin's fields arrive after the classes were derived. */
@InputType()
export class Late {
  @Validated(isRequired(), minLength(3)) name!: string;
}

@InputType()
export class LateChanges extends PartialType(Late) {}

@ArgsType()
export class Paging {
  @Field(() => Int) @Validated(minValue(1)) page: number = 1;
}

@ArgsType()
export class OptionalPaging extends PartialType(Paging) {}

@Injectable({ scope: Scope.REQUEST })
export class Tenant {
  checks = 0;
  constructor(@Inject(REQUEST) readonly context: any) {}
}

const isOwnTenant = customAsync<string>(async (name, _, scope) => {
  const tenant = await scope.get(Tenant);
  tenant.checks++;
  return name === tenant.context.req.headers.tenant;
}, 'Is not yours');

@InputType()
export class Transfer {
  @Field() @Validated(isOwnTenant) from!: string;
}

@InputType()
export class Note {
  @Field() @Validated(custom((user, _, { meta }) => user === meta.user, 'Is not you')) user!: string;
  @Field({ nullable: true }) @Validated() @Validated(isRequired(), { groups: ['strict'] }) text?: string;
}

@InputType()
export class Unruled {
  @Field() name!: string;
}

@ObjectType()
export class Labelled {
  @Field({ nullable: true }) label?: string;
}

import { setTimeout } from 'node:timers/promises';
import { ApolloDriver } from '@nestjs/apollo';
import { ParseIntPipe } from '@nestjs/common';
import { Args, GraphQLModule, ID, Int, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { es } from 'classvalid/locales';
import { Returns, ValidatedHeaders, ValidatedModule } from 'classvalid/nest';
import * as types from './graphql.types.js';
import { account, Account, audience, Client, echo } from './models.js';
import { isFastify, start, takeWarnings } from './start.js';

const show = (value: unknown) => JSON.stringify(echo(value));
const Text = () => Query(() => String);

@Resolver(() => types.Post)
class Posts {
  @Text() one(@Args('x') x: types.NewPost) {
    return show(x);
  }
  @Text() many(@Args('xs', { type: () => [types.NewPost], nullable: 'itemsAndList' }) xs: types.NewPost[]) {
    return show(xs);
  }
  @Text() grid(@Args({ name: 'xs', type: () => [[types.PostTitle]] }) xs: types.PostTitle[][]) {
    return show(xs);
  }
  @Text() maybe(@Args('x', { nullable: true }) x?: types.NewPost) {
    return show(x);
  }
  @Text() orNull(@Args('x', { type: () => types.NewPost, nullable: true }) x: types.NewPost | null) {
    return show(x);
  }
  @Text() byId(@Args('id', { type: () => ID }, ParseIntPipe) id: number) {
    return show(id);
  }
  @Text() scalars(@Args('ns', { type: () => [Int] }) ns: number[], @Args('s', { nullable: true }) s?: string) {
    return show([ns, s]);
  }
  @Text() paged(@Args('q') q: string, @Args() paging: types.Paging) {
    return show([q, paging]);
  }
  @Text() optionallyPaged(@Args() paging: types.OptionalPaging) {
    return show(paging);
  }
  @Text() update(@Args('x') x: types.PostChanges) {
    return show(x);
  }
  @Text() signed(@Args('x') x: types.SignedPost) {
    return show(x);
  }
  @Text() draft(@Args('x') x: types.Draft) {
    return show(x);
  }
  @Text() label(@Args('x') x: types.LabelChanges) {
    return show(x);
  }
  @Text() late(@Args('x') x: types.LateChanges) {
    return show(x);
  }
  @Text() note(@Args('x') x: types.Note) {
    return show(x);
  }
  @Text() transfer(@Args('x') x: types.Transfer) {
    return show(x);
  }
  @Text() client(@ValidatedHeaders() client: Client) {
    return show(client);
  }
  @Text() unruled(@Args('xs', { type: () => [types.Unruled] }) xs: types.Unruled[]) {
    return show(xs);
  }
  @Query(() => types.Count) count() {
    return { count: 1 };
  }
  @Query(() => [types.Post]) @Returns([types.Post]) posts() {
    return [{ title: 'One', at: new Date(0), secret: 'never sent' }];
  }
  @Query(() => types.Labelled) @Returns(Account) account() {
    return account;
  }
  @ResolveField(() => String) notes(@Args('xs', { type: () => [types.Note] }) xs: types.Note[]) {
    return show(xs);
  }
}

@Resolver()
class Scoped {
  constructor(private readonly tenant: types.Tenant) {}
  @Text() checks(@Args('x') x: types.Transfer) {
    return show([x, this.tenant.checks]);
  }
}

@Resolver()
class Made {
  @Text() made(@Args('xs', { type: () => [types.PostTitle] }) xs: types.PostTitle[]) {
    return show(xs);
  }
}

@Resolver()
class Hidden {
  @Text() hidden(@Args('xs', { type: () => [types.PostTitle] }) xs: types.PostTitle[]) {
    return show(xs);
  }
}

const factories = [
  { provide: Made, useFactory: () => new Made() },
  { provide: 'HIDDEN', useFactory: async () => (await setTimeout(10), new Hidden()) },
];

const lateFields = { Late: { name: { type: () => String } } };

async function main() {
  const module = await start({
    imports: [
      GraphQLModule.forRoot({
        driver: ApolloDriver,
        autoSchemaFile: true,
        metadata: async () => ({ '@nestjs/graphql': { models: [[types, lateFields]] } }),
      }),
      ValidatedModule.forRoot({
        messages: ({ headers }) => (headers['accept-language'] === 'es' ? es : undefined),
        // It is for HTTP routes, so each answer here must be the same with it.
        problemDetails: isFastify,
        audience,
        meta: ({ headers }) => ({ user: headers.user }),
        groups: ({ headers }) => (headers.strict ? ['strict'] : []),
      }),
    ],
    providers: [Posts, Scoped, types.Tenant, ...factories],
  });
  console.log(JSON.stringify({ ports: { module }, warnings: takeWarnings() }));
}

void main();

import { Body, Controller, DefaultValuePipe, Get, Header, Injectable, Param, ParseArrayPipe } from '@nestjs/common';
import { ParseIntPipe, Post, Query, RawBody, UsePipes, createParamDecorator } from '@nestjs/common';
import { ValidateArgs, Validated, custom, isInteger, isRequired, minValue } from 'classvalid';
import { ValidatedPipe } from 'classvalid/nest';
import { Claim, Item, SignUp, echo } from './models.js';

class Entity {
  id = 0;
}

class Grouped {
  @Validated(isRequired(), { groups: ['create'] }) name!: string;
}

class Doubled {
  @Validated(isInteger(), { after: (value: number) => value * 2 }) count!: number;
}

class Buggy {
  @Validated(custom(() => JSON.parse('{}').missing.key)) name?: string;
}

const Session = createParamDecorator(() => ({ quantity: 0 }));
const toEntity = { transform: (id: string) => Object.assign(new Entity(), { id }) };

@Injectable()
export class Stock {
  @ValidateArgs() add(item: Item) {
    return item;
  }
}

@Controller()
export class PipesController {
  constructor(private readonly stock: Stock) {}

  @Get('scalars/:id') scalars(
    @Param('id') id: number,
    @Query('on') on?: boolean,
    @Query('q') q?: string,
    @Query('since') since?: Date,
  ) {
    return { id, on, q, year: since?.getUTCFullYear() };
  }
  @Get('ruled/:id') ruled(
    @Param('id', new ValidatedPipe([isInteger(), minValue(1)])) id: number,
    @Query('size', new ValidatedPipe([isRequired(), isInteger()])) size: number,
  ) {
    return { id, size };
  }
  @Get('stock-pipes/:id/:entity') stockPipes(
    @Param('id', ParseIntPipe) id: number,
    @Param('entity', toEntity) entity: Entity,
    @Query('page', new DefaultValuePipe(1)) page: number,
    @Query('tags', ParseArrayPipe) tags: string[],
  ) {
    return { id, entity, page, tags };
  }
  @Post('property') property(@Body('item') item: Item) {
    return echo(item);
  }
  @Post('doubled') doubled(@Body(new ValidatedPipe(Doubled)) body: Doubled) {
    return body;
  }
  @Post('grouped') grouped(@Body(new ValidatedPipe({ groups: ['create'] })) body: Grouped) {
    return echo(body);
  }
  @Post('lenient') @UsePipes(new ValidatedPipe({ extra: 'ignore', statusCode: 422 })) lenient(@Body() body: Item) {
    return body;
  }
  @Post('own-claim') ownClaim(@Body(new ValidatedPipe(Claim)) body: object) {
    return echo(body);
  }
  @Post('by-class') byClass(@Body(ValidatedPipe) body: Claim) {
    return echo(body);
  }
  @Get('custom') custom(@Session() session: Item) {
    return session;
  }
  @Get('custom-asked') customAsked(@Session(new ValidatedPipe(Item)) session: Item) {
    return session;
  }
  @Post('inner') inner(@Body(new ValidatedPipe(Claim)) body: object) {
    return body && new ValidatedPipe(Item).transform({ quantity: 0 }, { type: 'body', metatype: Object });
  }
  @Post('raw') raw(@RawBody() raw: Buffer) {
    return { length: raw.length };
  }
  @Post('entity') entity(@Body() body: Entity) {
    return body;
  }
  @Post('buggy') buggy(@Body() body: Buggy) {
    return body;
  }
  @Post('bare-array') bareArray(@Body() body: SignUp[]) {
    return body;
  }
  @Post('service') service(@Body() body: { quantity: number }) {
    return this.stock.add(body);
  }
  @Get('csv') @Header('content-type', 'text/csv') csv() {
    return this.stock.add({ quantity: 0 });
  }
}

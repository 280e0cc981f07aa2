import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiProperty, ApiQuery, ApiResponse } from '@nestjs/swagger';
import * as swagger from '@nestjs/swagger';
import { Computed, Model, PickType, Validated, anyOf, each, greaterThan, isIn, isInteger, isNotIn } from 'classvalid';
import { isRequired, isString, matchesRegex, maxItems, minLength, nested, recordOf, startsWith } from 'classvalid';
import { Returns } from 'classvalid/nest';
import { of } from 'rxjs';
import { Item, SignUp, Tree, payment } from './models.js';

/** Swagger 7 knows a schema only by the name of its class. */
const ApiSchema: (options: { name: string }) => ClassDecorator =
  Reflect.get(swagger, 'ApiSchema') ??
  (({ name }: { name: string }) =>
    (type: object) =>
      Object.defineProperty(type, 'name', { value: name }));

@ApiSchema({ name: 'PostalAddress' })
class Address {
  @ApiProperty({ description: 'Written by hand', minLength: 3 }) @Validated(isRequired(), minLength(2)) city!: string;
  @ApiProperty({ type: 'string', format: 'zip' })
  @Validated(isRequired(), isInteger(), { alias: 'zip_code' })
  zip!: number;
  @ApiProperty({ required: false }) note?: string;
}

@Model({ description: 'What a customer buys' })
class Order {
  @Validated(isRequired(), { alias: 'ship_to' }) shipTo!: Address;
  @Validated(isRequired(), maxItems(5), each(nested(() => Item))) items!: Item[];
  @Validated(isRequired(), greaterThan(0)) total!: number;
  @Validated(isRequired(), payment) payment!: object;
  @Validated(recordOf(nested(() => Tree))) trees?: Record<string, Tree>;
  @Validated() anything?: unknown;
}

class Admin extends SignUp {
  @Validated(isRequired(), isIn([1, 2])) level!: number;
}

class City extends PickType(Address, ['city']) {}

class Filter {
  @Validated(startsWith('a'), matchesRegex(/z$/), isNotIn(['az'])) code?: string;
  @Validated(anyOf(isInteger(), isIn(['all']))) limit?: number | string;
  @Validated(isIn(['new', 'old'])) sort?: string;
  @Validated(nested(() => Near)) near?: object;
}

class Near {
  @Validated(isRequired()) km!: number;
}

class Receipt {
  @Validated(isRequired(), { alias: 'paid_at' }) paidAt!: Date;
  @Validated(isRequired()) buyer!: SignUp;
  @Computed() get year(): number {
    return this.paidAt.getUTCFullYear();
  }
}

class Problem {
  @Validated(isRequired(), each(nested(() => Reason))) reasons!: object[];
}

class Reason {
  @Validated(isRequired(), isString()) text!: string;
}

/** Defines its classes after `documentModels()` has been called, as a module that is loaded late does. */
export function defineLate() {
  class Late {
    @ApiProperty({ description: 'Defined late' }) @Validated(isRequired(), nested(() => Later)) later!: object;
  }
  class Later {
    @Validated(isRequired(), isInteger()) count!: number;
  }
  return Late;
}

const row = {
  paidAt: new Date(0),
  cost: 3,
  buyer: { email: 'ann@example.com', password: 'hash', role: 'user', salt: 1 },
};

@Controller()
export class DocumentedController {
  @Post('orders') @Returns(Receipt) async order(@Body() order: Order) {
    return order && row;
  }
  @Get('receipts') @ApiOkResponse({ description: 'All of them' }) @Returns([Receipt], { byAlias: true }) receipts() {
    return of([row]);
  }
  @Get('nothing') @Returns(Item) nothing() {}
  @Post('admins') @HttpCode(200) @Returns(Item) @ApiResponse({ status: 409, type: Problem }) admin(
    @Body() admin: Admin,
  ) {
    return { quantity: admin.level };
  }
  @Post('cities') city(@Body() city: City) {
    return city;
  }
  @Post('by-hand') @ApiBody({ type: Item }) byHand(@Body() city: City) {
    return city;
  }
  @Get('filter') @ApiQuery({ name: 'sort', description: 'The order', required: false }) filter(
    @Query() filter: Filter,
  ) {
    return filter;
  }
}

import { ApiProperty } from '@nestjs/swagger';
import { isInteger, isRequired, maxLength, nested, PartialType, Validated } from 'classvalid';

export class Address {
  @Validated(isRequired(), maxLength(40)) city!: string;
}

export class User {
  /** What others see */
  @Validated(maxLength(20), { alias: 'nick_name' }) nickName!: string;
  /** From the comment */
  @Validated(isInteger(), { description: 'From the option' }) age: number = 18;
  @ApiProperty({ example: 'Hello' }) @Validated(isRequired(), maxLength(80)) motto!: string;
  /** Where post goes */
  @Validated(isRequired(), nested(() => Address)) address!: Address;
  /** Only for Swagger */
  @ApiProperty() note?: string;
  undeclared?: string;
}

export class Admin extends User {
  @Validated(isRequired(), maxLength(5)) declare nickName: string;
}

export class UserPatch extends PartialType(User) {}

export class Paging {
  /** From 1 */
  @Validated(isInteger(), { alias: 'p' }) page: number = 1;
  undeclared?: string;
}

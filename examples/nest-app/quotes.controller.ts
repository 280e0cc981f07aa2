import { Body, Controller, Post } from '@nestjs/common';
import { Validated, each, isEmail, isInteger, isPositive, isRequired, minLength, minValue, nested } from 'classvalid';

export class QuoteLine {
  @Validated(isRequired(), minLength(3)) sku!: string;
  @Validated(isRequired(), isInteger(), minValue(1)) quantity!: number;
  @Validated(isRequired(), isPositive()) price!: number;
}

export class QuoteRequest {
  @Validated(isRequired(), isEmail()) email!: string;
  @Validated(isRequired(), each(nested(() => QuoteLine))) lines!: QuoteLine[];
}

@Controller('quotes')
export class QuotesController {
  @Post()
  quote(@Body() { lines }: QuoteRequest) {
    return { total: lines.reduce((sum, { quantity, price }) => sum + quantity * price, 0) };
  }
}

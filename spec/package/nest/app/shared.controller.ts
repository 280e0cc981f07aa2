import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ValidationException } from 'classvalid';
import { ValidatedPipe } from 'classvalid/nest';
import * as models from './models.js';

const { echo } = models;

/** The routes that every adapter has. */
@Controller()
export class SharedController {
  @Post('sign-up') signUp(@Body() body: models.SignUp) {
    return echo(body);
  }
  @Patch('sign-up') patch(@Body() body: models.Patch) {
    return echo(body);
  }
  @Get('search') search(@Query() query: models.Search) {
    return echo(query);
  }
  @Get('shops/:shop/items/:id') item(@Param() params: models.ItemParams, @Param('shop') shop: string) {
    return shop && echo(params);
  }
  @Post('items') items(@Body(new ValidatedPipe(models.items)) body: models.Item[]) {
    return echo(body);
  }
  @Post('payments') pay(@Body(new ValidatedPipe(models.payment)) body: models.Card | models.Cash) {
    return echo(body);
  }
  @Post('articles') article(@Body() body: models.Article) {
    return echo(body);
  }
  @Post('trees') tree(@Body() body: models.Tree) {
    return echo(body);
  }
  @Post('claims') claim(@Body() body: models.Claim) {
    return echo(body);
  }
  @Post('thrown') thrown() {
    throw new ValidationException({ email: 'Is taken' }, 409);
  }
}

import { BadRequestException, Body, Controller, DefaultValuePipe, Get, Headers, Param } from '@nestjs/common';
import { ParseArrayPipe, ParseBoolPipe, ParseIntPipe, Post, Query, UseInterceptors } from '@nestjs/common';
import { NoFilesInterceptor } from '@nestjs/platform-express';
import { Validated, each, isInteger, transform } from 'classvalid';
import { ValidatedHeaders, ValidatedPipe } from 'classvalid/nest';
import { Article, Client, echo, Filter, Item, Listing, Lookup, optionalLookup, Search } from './models.js';
import { isFastify } from './start.js';

const Multipart = () => (isFastify ? UseInterceptors() : UseInterceptors(NoFilesInterceptor()));
const pipe = (transform: (value: any) => unknown) => ({ transform });

class ObjectId {
  constructor(readonly hex: string) {}
}

const toObjectId = pipe((hex) => {
  if (hex === 'bad') throw new BadRequestException('Not an id');
  return hex === undefined || hex === 'text' ? hex : new ObjectId(hex);
});

let runs = 0;

class Counted {
  @Validated(transform((text: string) => `${text} ${++runs}`)) name?: string;
  @Validated(isInteger()) n?: number;
}

@Controller()
export class HttpController {
  @Post('listings') @Multipart() listing(@Body() body: Listing) {
    return echo(body);
  }
  @Post('exact-listings') exact(@Body(new ValidatedPipe({ coerce: false })) body: Listing) {
    return echo(body);
  }
  @Post('lookups') @Multipart() lookup(@Body() body: Lookup) {
    return echo(body);
  }
  @Post('optional-lookups') optional(@Body(new ValidatedPipe(optionalLookup)) body?: Lookup) {
    return echo(body);
  }
  @Post('articles') @Multipart() article(@Body() body: Article) {
    return echo(body);
  }
  @Get('filter') filter(@Query() query: Filter) {
    return echo(query);
  }
  @Get('client') client(@ValidatedHeaders() headers: Client) {
    return echo(headers);
  }
  @Post('counted') counted(@Body() body: Counted) {
    return body;
  }
  @Post('fields') @Multipart() fields(@Body('n') n: number, @Body('item') item: Item) {
    return { n, item };
  }
  @Get('pages') page(@Query('status') status: string, @Query() search: Search) {
    return { status, search };
  }
  @Get('two-classes') two(@Query() lookup: Lookup, @Query() search: Search) {
    return { lookup, search };
  }
  @Post('noted') noted(@Body('note') note: string, @Body() item: Item) {
    return { note, item };
  }
  @Post('parsed') parsed(
    @Body('n', ParseIntPipe) n: number,
    @Body('on', new DefaultValuePipe('true'), ParseBoolPipe) on: boolean,
  ) {
    return { n, on };
  }
  @Get('seen') seen(@Query('n', pipe((n) => (typeof n === 'number' ? n * 2 : n === 'all' ? -1 : n))) n: number) {
    return { n };
  }
  @Get('days/:day') day(@Param('day', pipe((day) => (day === 'first' ? new Date(0) : day))) day: Date) {
    return { year: day.getUTCFullYear() };
  }
  @Get('object-id') objectId(@Query('id', toObjectId) id?: ObjectId) {
    return echo(id);
  }
  @Post('mended') mended(@Body(pipe((item) => ({ ...item, quantity: 1 }))) item: Item) {
    return item;
  }
  @Get('tags') tags(@Query('tag') tags: string[]) {
    return { tags };
  }
  @Get('tags-and-page') tagsAndPage(@Query('tag') tags: string[], @Query() search: Search) {
    return { tags, search };
  }
  @Get('split') split(@Query('ids', new ParseArrayPipe({ items: Number })) ids: number[]) {
    return { ids };
  }
  @Get('ruled') ruled(@Query('ids', new ValidatedPipe(each(isInteger()))) ids: number[]) {
    return { ids };
  }
  @Get('plain-headers') plainHeaders(@Headers() headers: Client) {
    return typeof headers;
  }
}

import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { Returns } from 'classvalid/nest';
import { Address, Admin, Paging, User, UserPatch } from './user.dto.js';

@Controller()
export class UsersController {
  @Post('users') @Returns(Address) create(@Body() user: User): User {
    return user;
  }
  @Post('admins') promote(@Body() admin: Admin): Admin {
    return admin;
  }
  @Patch('users') @ApiOkResponse({ schema: { type: 'object' } }) @Returns(Address) change(@Body() patch: UserPatch) {
    return patch;
  }
  @Get('users') list(@Query() paging: Paging) {
    return paging.page;
  }
}

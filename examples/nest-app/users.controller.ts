import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { Returns } from 'classvalid/nest';
import { CreateUser, UpdateUser, UserQuery, UserView } from './users.dto';
import { UsersService } from './users.service';

@Controller('users')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Post()
  @Returns(UserView)
  create(@Body() user: CreateUser) {
    return this.users.add(user);
  }

  @Get()
  @Returns([UserView])
  list(@Query() { limit, role }: UserQuery) {
    return this.users.list(limit, role);
  }

  @Patch(':id')
  @Returns(UserView)
  update(@Param('id') id: number, @Body() changes: UpdateUser) {
    return this.users.update(id, changes);
  }
}

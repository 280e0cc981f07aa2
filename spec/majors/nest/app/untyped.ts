// The spec runs this file with tsx, which emits no parameter types.
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { MessagePattern, Payload } from '@nestjs/microservices';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { ValidatedModule, ValidatedPipe } from 'classvalid/nest';
import { Validated, minValue } from 'classvalid';
import { start, takeWarnings } from './start.js';

class Order {
  @Validated(minValue(1)) quantity!: number;
}

@Controller()
class Orders {
  @Post() create(@Body() order: Order) {
    return order;
  }
  @Get(':id') find(@Param('id') id: number, @Query() query: Order) {
    return [id, query];
  }
  @Post('named') named(@Body(new ValidatedPipe(Order)) order: Order) {
    return order;
  }
  @MessagePattern('order') message(@Payload() order: Order) {
    return order;
  }
  @MessagePattern('undecorated') undecorated(order: Order) {
    return order;
  }
  @MessagePattern('ping') ping() {}
}

@WebSocketGateway()
class Gateway {
  @SubscribeMessage('order') message(@MessageBody() order: Order) {
    return order;
  }
}

async function main() {
  const module = await start({ imports: [ValidatedModule.forRoot()], controllers: [Orders], providers: [Gateway] });
  console.log(JSON.stringify({ ports: { module }, warnings: takeWarnings() }));
}

void main();

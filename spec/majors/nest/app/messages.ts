import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { BadRequestException, Catch, Controller, Injectable, ParseIntPipe, Scope, UseFilters } from '@nestjs/common';
import type { ArgumentsHost, INestApplication, ModuleMetadata } from '@nestjs/common';
import { APP_FILTER, NestFactory } from '@nestjs/core';
import { EventPattern, MessagePattern, Payload, RpcException, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { MessageBody, SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets';
import { Validated, parse, transform } from 'classvalid';
import { Returns, ValidatedModule, ValidatedPipe, type ValidatedModuleOptions } from 'classvalid/nest';
import { throwError } from 'rxjs';
import { Claim, echo, Item, items } from './models.js';
import { logged, logger, moduleOf, start, takeWarnings } from './start.js';

class Bare {}

class Doubled {
  @Validated(transform((count: number) => count * 2)) count!: number;
}

@Catch(BadRequestException)
class OwnFilter {
  catch(exception: BadRequestException, host: ArgumentsHost) {
    const own = { own: (exception.getResponse() as any).validations };
    if (host.getType() === 'rpc') return throwError(() => own);
    const client = host.switchToWs().getClient();
    if ('readyState' in client) client.send(JSON.stringify({ event: 'exception', data: own }));
    else client.emit('exception', own);
  }
}

/** A gateway's answer names its event, and a microservice sends the same object as it is. */
const answer = (value: unknown) => ({ event: 'answer', data: echo(value) });

/** One class of handlers for each transport, from that transport's decorators. */
function handlers(On: (name: string) => MethodDecorator, Data: (...args: any[]) => ParameterDecorator) {
  class Handlers {
    @On('item') item(@Data() item: Item) {
      return answer(item);
    }
    @On('doubled') doubled(@Data() doubled: Doubled) {
      return answer(doubled);
    }
    @On('claim') claim(@Data() claim: Claim) {
      return answer(claim);
    }
    @On('items') items(@Data(new ValidatedPipe(items)) list: Item[]) {
      return answer(list);
    }
    @On('keys') keys(@Data('n', ParseIntPipe) n: number, @Data('item') item: Item) {
      return answer({ n, item });
    }
    @On('filtered') @UseFilters(OwnFilter) filtered(@Data() item: Item) {
      return answer(item);
    }
    @On('service') service() {
      return parse(Item, {});
    }
    @On('checked') @Returns(Item) checked() {
      return { quantity: 0 };
    }
    @On('outage') outage() {
      throw new BadRequestException('A secret');
    }
    @On('bare') bare(@Data() bare: Bare) {
      return answer(bare);
    }
    @On('list') list(@Data() list: Item[]) {
      return answer(list);
    }
  }
  return Handlers;
}

@WebSocketGateway()
class Gateway extends handlers(SubscribeMessage, MessageBody) {
  @SubscribeMessage('undecorated') undecorated(_: unknown, item: Item) {
    return answer(item);
  }
}

const events: unknown[] = [];

@Controller()
class Service extends handlers(MessagePattern, Payload) {
  @MessagePattern('undecorated') undecorated(item: Item) {
    return answer(item);
  }
  @EventPattern('event') event(@Payload() item: Item) {
    events.push(item);
  }
  @MessagePattern('events') events() {
    return answer({ events, logged });
  }
}

@Injectable({ scope: Scope.REQUEST })
class PerMessage {}

@Controller()
class ScopedService {
  constructor(readonly perMessage: PerMessage) {}
  @MessagePattern('scoped') scoped(@Payload() item: Item) {
    return answer(item);
  }
}

const metadataWith = (options?: ValidatedModuleOptions, ...providers: any[]): ModuleMetadata => ({
  imports: [ValidatedModule.forRoot({ checkResponses: true, ...options })],
  controllers: [Service, ScopedService],
  providers: [PerMessage, ...providers],
});

/** Nest's TCP server takes port 0 for its default. */
async function tcp() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return { transport: Transport.TCP, options: { host: '127.0.0.1', port } } as const;
}

async function hybrid(metadata: ModuleMetadata, inheritAppConfig = false) {
  const options = await tcp();
  await start(metadata, async (app) => {
    app.connectMicroservice(options, { inheritAppConfig });
    await app.init();
    await app.startAllMicroservices();
  });
  return options.options.port;
}

async function standalone(metadata: ModuleMetadata) {
  const options = await tcp();
  await (await NestFactory.createMicroservice(moduleOf(metadata), { ...options, logger })).listen();
  return options.options.port;
}

async function main() {
  const overWs = (app: INestApplication) => app.useWebSocketAdapter(new WsAdapter(app));
  const socketIo = await start(metadataWith({}, Gateway));
  const warnings = takeWarnings();
  const ports = {
    socketIo,
    // `problemDetails` is for HTTP, so each answer must be the same with it.
    ws: await start(metadataWith({ problemDetails: true }, Gateway), overWs),
    hybrid: await hybrid(metadataWith()),
    inheriting: await hybrid(metadataWith({ problemDetails: true }), true),
    standalone: await standalone(metadataWith()),
    globalFilter: await standalone(metadataWith({}, { provide: APP_FILTER, useClass: OwnFilter })),
    rpcFactory: await hybrid(metadataWith({ exceptionFactory: (errors) => new RpcException({ errors }) })),
    wsFactory: await start(metadataWith({ exceptionFactory: (errors) => new WsException({ errors }) }, Gateway)),
    httpFactory: await hybrid(metadataWith({ exceptionFactory: (errors) => new BadRequestException(errors) })),
  };
  takeWarnings();
  console.log(JSON.stringify({ ports, warnings }));
}

void main();

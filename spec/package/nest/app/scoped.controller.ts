import { Body, Controller, Inject, Injectable, Post, Req, Scope } from '@nestjs/common';
import { ContextIdFactory, ModuleRef, REQUEST } from '@nestjs/core';
import { Validated, customAsync } from 'classvalid';

@Injectable({ scope: Scope.REQUEST })
export class Tenant {
  checks = 0;
  constructor(@Inject(REQUEST) readonly request: { headers: Record<string, string> }) {}
}

const isOwn = customAsync<string>(async (name, _, scope) => {
  await new Promise((resolve) => setTimeout(resolve, 5));
  const tenant = await scope.get(Tenant);
  tenant.checks++;
  return name === tenant.request.headers.tenant;
}, 'Is not yours');

class Transfer {
  @Validated(isOwn) from!: string;
  @Validated(isOwn) to!: string;
}

class Unawaited {
  @Validated(customAsync(async (_value, _, scope) => !scope.get(Tenant).checks)) name!: string;
}

@Controller('singleton')
export class SingletonController {
  static built = 0;

  constructor(private readonly injector: ModuleRef) {
    SingletonController.built++;
  }

  @Post() async transfer(@Body() _: Transfer, @Req() request: object) {
    const tenant = await this.injector.resolve(Tenant, ContextIdFactory.getByRequest(request));
    return { checks: tenant.checks, built: SingletonController.built };
  }
  @Post('unawaited') unawaited(@Body() body: Unawaited) {
    return body;
  }
}

@Controller('scoped')
export class ScopedController {
  constructor(private readonly tenant: Tenant) {}

  @Post() transfer(@Body() body: Transfer) {
    return { checks: this.tenant.checks, from: body.from };
  }
}

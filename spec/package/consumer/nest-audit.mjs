// Starts a Nest application for each setting of `audit`, and prints what it logs or throws.
import { Body, Controller, Cookies, Module, Post, SignedCookies } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Exclude } from 'class-transformer';
import { decorate, each, isList, isRequired, isString, nested } from 'classvalid';
import { Returns, ValidatedModule, ValidatedPipe } from 'classvalid/nest';

const Sound = decorate(class Sound {}, { name: [isRequired(), isString()] });
const Line = decorate(class Line {}, { sku: [isRequired()], note: [], tags: [isList()] });
const Order = decorate(
  class Order {
    isPaid = false;
    margin = 0;
  },
  { lines: [each(nested(() => Line))] },
);
Exclude()(Order.prototype, 'margin');
const Answered = decorate(class Answered {}, { name: [isString()] });
const many = Array.from({ length: 12 }, () => decorate(class Open {}, { id: [] }));

const Staff = decorate(class Staff {}, { role: [isString(), { groups: ['admin'] }] });
const Opened = decorate(class Opened extends Staff {}, { role: [isRequired()] });

const View = decorate(
  class View {
    cache = new Map();
  },
  { title: [isString()], editors: [isList()], owner: [], hash: [{ exclude: true }], sound: [nested(() => Sound)] },
);

/** A route has a class, a rule for its pipe, or `{ type, decorator }`. */
function controllerFor(target) {
  class Routes {
    create() {}
  }
  const withRule = target.code && { type: Array, decorator: Body(new ValidatedPipe(target)) };
  const { type, decorator = Body() } = withRule || (typeof target === 'function' ? { type: target } : target);
  if (type) Reflect.defineMetadata('design:paramtypes', [type], Routes.prototype, 'create');
  decorator(Routes.prototype, 'create', 0);
  const descriptor = Object.getOwnPropertyDescriptor(Routes.prototype, 'create');
  Post()(Routes.prototype, 'create', descriptor);
  Returns(target === Answered ? [View] : Sound)(Routes.prototype, 'create', descriptor);
  Controller()(Routes);
  return Routes;
}

async function start(options, ...targets) {
  const warnings = [];
  const logger = { log() {}, error() {}, warn: (text) => warnings.push(text) };
  try {
    class App {}
    Module({ imports: [ValidatedModule.forRoot(options)], controllers: targets.map(controllerFor) })(App);
    const app = await NestFactory.create(App, { logger, abortOnError: false });
    await app.init();
    await app.close();
    return { warnings };
  } catch (error) {
    return { warnings, error: error.message };
  }
}

const outcomes = {
  unset: await start({}, Order, Line, Sound),
  list: await start({ audit: 'warn' }, each(nested(() => Order))),
  many: await start({}, ...many),
  throwing: await start({ audit: 'throw' }, Order),
  sound: await start({ audit: 'throw' }, Sound),
  returned: await start({}, Answered),
  bareList: await start({ audit: 'throw' }, { type: Array }),
  strictList: await start({ audit: 'strict' }, { type: Array }, Order),
  strictSound: await start({ audit: 'strict' }, Sound),
  untyped: await start({ audit: 'strict' }, {}),
  cookies: await start(
    { audit: 'strict' },
    { type: Sound, decorator: Cookies() },
    { type: String, decorator: SignedCookies('id') },
  ),
  checkedCookies: await start({ audit: 'strict' }, { type: Sound, decorator: Cookies(new ValidatedPipe(Sound)) }),
  customCookies: await start(
    { audit: 'strict', validateCustomDecorators: true },
    { type: Sound, decorator: Cookies() },
  ),
  value: await start({}, { type: { parse() {} } }),
  twoFormats: await start({ problemDetails: true, exceptionFactory: () => new Error() }, Sound),
  opened: await start({ audit: 'strict' }, Opened),
  openedThrowing: await start({ audit: 'throw' }, Opened),
  off: await start({ audit: 'off' }, Order),
  wrong: await start({ audit: true }, Sound),
};
console.log(JSON.stringify(outcomes));

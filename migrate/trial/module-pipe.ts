/** The global pipe that `ValidatedModule` gives a running application. */
export async function modulePipe(
  real: NodeJS.Require,
  options: object,
): Promise<{ transform(value: unknown, argument: object): unknown }> {
  const { ApplicationConfig, NestFactory } = real('@nestjs/core');
  class App {}
  real('@nestjs/common').Module({ imports: [real('classvalid/nest').ValidatedModule.forRoot(options)] })(App);
  const app = await NestFactory.createApplicationContext(App, { logger: false, abortOnError: false });
  return app.get(ApplicationConfig, { strict: false }).getGlobalPipes()[0];
}

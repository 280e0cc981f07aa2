import { groupsWarningsFor, writtenDespiteExclude } from '../../responses/findings';
import { writtenArgumentsOf, type Route } from '../routes/routes';
import { returnedBy, soundReturnsOf } from './declarations';

/** Whether Nest leaves the answer to the handler, which has `@Res()` or `@Next()` and no `passthrough`. */
const answersByHand = (route: Route): boolean =>
  route.transport === 'http' &&
  Object.keys(writtenArgumentsOf(route) ?? {}).some((key) => /^[12]:/.test(key)) &&
  !Reflect.getMetadata('__responsePassthrough__', route.controller, route.name);

const BY_HAND =
  '@Returns does not see what the handler sends through @Res(); write @Res({ passthrough: true }), and return the value';

/** What a route's responses may show that its `@Returns` seem to hide. */
export function responseWarningsFor(route: Route): string[] {
  const answers = soundReturnsOf(route.handler);
  const shown = [...new Set(answers.flatMap(writtenDespiteExclude))].join(', ');
  const own = [
    ...(returnedBy(route.handler).length > 0 && answersByHand(route) ? [BY_HAND] : []),
    ...(shown ? [`@Returns writes ${shown} in spite of @Exclude; give it { transformer: true }`] : []),
  ];
  return [
    ...own.map((advice) => `${route.controller.name}.${route.name}: ${advice}`),
    ...answers.flatMap(groupsWarningsFor),
  ];
}

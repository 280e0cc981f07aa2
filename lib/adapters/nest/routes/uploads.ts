import { perClass } from '../../../metadata/storage';
import { declaresFiles } from '../../http/uploads/declared';
import { logger } from '../logger';
import type { AnyPipeOptions } from '../options';
import type { Route } from './routes';
import { checkingOf } from './targets';

/** Whether the route's body is checked by a target that declares a file. */
export const takesFiles = (route: Route, defaults: AnyPipeOptions): boolean =>
  route.transport === 'http' &&
  route.parameters.some((parameter) => {
    const target = parameter.type === 'body' && checkingOf(route, parameter, defaults).target;
    return !!target && declaresFiles(target);
  });

/** Nest shows a pipe no request, and the files are on that. */
export const warnIfFilesAreMissed = perClass((model): void => {
  if (declaresFiles(model))
    logger.warn(`${model.name} declares a file, which a pipe alone cannot read; import ValidatedModule.forRoot()`);
});

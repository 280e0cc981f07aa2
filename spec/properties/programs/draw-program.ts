import { drawClasses, GROUPS } from './draw-classes';
import { drawChain } from './draw-rules';
import { TRANSFORM_OPTIONS } from './draw-transformers';
import { drawInstance, drawObject, drawValue, type Sending } from './draw-values';
import type { Dice } from './dice';
import { DUMP_OPTIONS, type Drawing, type Profile } from './profile';
import { MODEL_ROUTES, wrapped, type ClassSketch, type Options, type Program, type Route, type Step } from './program';
import { resolve } from './resolve';

const TARGET_ROUTES: Route[] = ['parse', 'safeParse', 'validatePlain', 'toJsonSchema'];

function drawNextOptions({ dice, profile }: Drawing, route: Route): Options {
  if (route === 'update')
    return {
      ...dice.options(0.06, profile.callOptions),
      ...dice.options(0.1 + profile.meetings, { partial: ['true'] }),
    };
  if (route === 'dumpAs') return dice.options(0.15, DUMP_OPTIONS);
  if (route === 'dump') return dice.options(0.15, { ...DUMP_OPTIONS, roundTrip: ['true'], revealSecrets: ['true'] });
  if (route !== 'toJsonSchema') return {};
  return dice.options(0.4, { target: ["'draft-07'", "'openapi-3.0'"], io: ["'output'"], groups: GROUPS });
}

function drawStep(drawing: Drawing, classes: ClassSketch[], options: Options): Step {
  const { dice, profile, hasAsync, hasTransformer } = drawing;
  const isModel = (sketch: ClassSketch) => resolve(classes, sketch.name).isValidatedModel;
  const routes = profile.routes.filter((route) => classes.some(isModel) || !MODEL_ROUTES.includes(route));
  const route = hasTransformer && dice.chance(0.8) ? 'validatePlain' : dice.pick(routes);
  const candidates = MODEL_ROUTES.includes(route) ? classes.filter(isModel) : classes;
  const { name } = dice.chance(0.7) ? candidates.at(-1)! : dice.pick(candidates);
  const step: Step = { route, name, input: {}, options: { ...options }, nextOptions: drawNextOptions(drawing, route) };
  if (dice.chance(hasAsync ? 0.95 : 0.1)) step.isAsync = true;
  if (route === 'dump' && resolve(classes, name).isValidatedModel && dice.chance(0.3))
    step.nextOptions.excludeUnset = 'true';
  if (route === 'validatePlain' && dice.chance(0.35)) step.options.transformOptions = dice.pick(TRANSFORM_OPTIONS);

  const needsValidInput = ['revalidate', 'assign', 'update', 'dump'].includes(route);
  const isHeld = route === 'validate' || route === 'dumpAs' || route === 'draft';
  const form = isHeld ? 'held' : route === 'validatePlain' ? 'transformerInput' : 'input';
  const sending: Sending = {
    ...drawing,
    classes,
    options,
    form,
    noise: needsValidInput ? 0 : dice.pick([0, 0, 0.04, 0.15]),
  };
  if (TARGET_ROUTES.includes(route) && dice.chance(0.08)) {
    step.chain = drawChain(
      drawing,
      2,
      classes.map((each) => each.name),
      0.2,
    );
    step.input = drawValue(sending, step.chain, 3);
  } else if (route !== 'toJsonSchema') {
    // A draft that passes a parse is still a draft, and so is not guarded.
    const mustBePlain = ['validate', 'draft', 'assign', 'update'].includes(route);
    step.input = drawInstance(sending, name, 3, mustBePlain ? 0 : profile.meetings);
  }
  if (route === 'assign' || route === 'update') {
    const changing: Sending = { ...sending, options: step.nextOptions, noise: dice.pick([0, 0.1, 0.25]) };
    step.changes = drawObject(changing, name, 3, 0.7);
    if (route === 'update' && dice.chance(profile.meetings))
      step.changes = wrapped(`h.parsed(v.PartialType(${name}), %)`, step.changes);
  }
  return step;
}

export function drawProgram(dice: Dice, profile: Profile): Program {
  const drawing = {
    dice,
    profile,
    hasAsync: dice.chance(profile.async ?? 0),
    hasTransformer: dice.chance(profile.transformer ?? 0),
  };
  const classes = drawClasses(
    drawing,
    profile.routes.every((route) => MODEL_ROUTES.includes(route)) || dice.chance(0.25),
  );
  // Each set of options is compiled anew, so the steps share a few.
  const optionSets = dice.times(2, 2, () => ({
    ...dice.options(0.08, profile.callOptions),
    ...dice.options(profile.withoutGroups ? 0 : 0.3 + profile.meetings, { groups: [GROUPS[0]!, ...GROUPS] }),
  }));
  return { classes, steps: dice.times(12, 12, () => drawStep(drawing, classes, dice.pick(optionSets))) };
}

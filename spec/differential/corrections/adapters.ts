import type { Step } from '../../properties/programs/program';
import { settingOf } from '../difference';
import type { Correction } from './correction';

/** The one parse that reads a form as text, in each way that an adapter may call it. */
const readingAsText = (step: Step): Step[] =>
  (['parse', 'validatePlain'] as const).flatMap((route) =>
    [false, true].map((isAsync) => ({
      ...step,
      via: undefined,
      route,
      isAsync,
      options: { ...step.options, form: 'true' },
    })),
  );

const withoutUndefined = (text: string) => text.replace(/\w+: undefined(, |(?=\}))/g, '').replace(/, \}/g, '}');

export const ADAPTERS: Correction[] = [
  {
    was: "a user's functions run twice for a form that a built-in rule refuses as it stands",
    is: 'they run once, for the form as text',
    twins: ({ classes, steps: [step] }) =>
      step!.via === 'expressForm' ? readingAsText(step!).map((twin) => ({ classes, steps: [twin] })) : [],
    calls: (ofTwin) => ofTwin,
  },
  {
    was: "a form is read as text at once, where a field with a user's function or a sibling's rule in it holds text",
    is: 'it is first parsed as it stands, since only that function can tell whether it passes so',
    twins(program) {
      const { step, classes, fields } = settingOf(program);
      const rewrites = classes.some(({ members }) => /prepare/.test(`${members}`));
      const isUnknown =
        rewrites ||
        fields.some((field) => /h\.|peer|bridge|ct\./.test(JSON.stringify(field.declarations).replace('"peer"', '')));
      return step.via === 'expressForm' && isUnknown ? [{ ...program, steps: [{ ...step, via: 'expressBody' }] }] : [];
    },
    calls: (ofTwin, ofRelease) => [...ofTwin, ...ofRelease],
  },
  {
    was: "a @Transform's obj lacks a field's key that holds undefined, or has an alias that was not sent",
    is: 'it has the keys of the input, in both engines',
    reword: (text) => (text.startsWith('@Transform(') ? withoutUndefined(text) : text),
  },
];

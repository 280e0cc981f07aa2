import { safeParse } from 'classvalid';
import { SignUp } from '../shared/sign-up';

/** Ticks off what the password has, as it is typed. */
export function Checklist({ password, texts }: { password: string; texts: Record<string, string> }) {
  // `only` runs no other field's rules, so this call need not wait for the e-mail's.
  const { issues = [] } = safeParse(SignUp, { password }, { only: ['password'] });
  const missing = issues.flatMap(({ params }) => (params.missing as string[] | undefined) ?? Object.keys(texts));
  return (
    <ul className="checklist">
      {Object.entries(texts).map(([part, text]) => (
        <li key={part} className={missing.includes(part) ? 'missing' : 'met'}>
          {text}
        </li>
      ))}
    </ul>
  );
}

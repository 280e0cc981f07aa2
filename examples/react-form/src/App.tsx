import { formResolver, setServerErrors, toFormData, type FormInput, type FormOutput } from 'classvalid/form';
import { useEffect, useState } from 'react';
import { useForm } from 'react-hook-form';
import { LANGUAGES, type Language } from '../shared/languages';
import { SignUp, TOPICS } from '../shared/sign-up';
import { Checklist } from './Checklist';

export function App() {
  const [language, setLanguage] = useState<Language>('en');
  const [account, setAccount] = useState<{ username: string }>();
  const texts = LANGUAGES[language];
  const { messages, labels } = texts;
  const { register, handleSubmit, setError, trigger, watch, formState } = useForm<
    FormInput<SignUp>,
    unknown,
    FormOutput<SignUp>
  >({
    resolver: formResolver(SignUp, { messages, labels }),
    mode: 'onTouched',
    defaultValues: { username: '', email: '', password: '', repeated: '', birthday: '', topics: [] },
  });
  const { errors } = formState;
  type Name = keyof typeof labels;

  // The messages that are showing were worded in the last language.
  useEffect(() => {
    document.documentElement.lang = language;
    void trigger((Object.keys(labels) as Name[]).filter((name) => errors[name]));
  }, [language]);

  const submit = handleSubmit(async (values) => {
    const request = { method: 'POST', body: toFormData(values), headers: { 'Accept-Language': language } };
    const response = await fetch('/api/sign-up', request).catch(() => undefined);
    const body = await response?.json().catch(() => undefined);
    if (response?.ok) setAccount(body);
    else if (!setServerErrors(setError, body)) setError('root.server', { message: texts.failure });
  });

  const described = (name: Name) => ({ 'aria-invalid': !!errors[name], 'aria-describedby': `${name}-error` });
  const error = (name: Name) => (
    <p id={`${name}-error`} className="error">
      {errors[name]?.message}
    </p>
  );
  const field = (name: Name, type: string) => (
    <>
      <label htmlFor={name}>{labels[name]}</label>
      <input id={name} type={type} {...register(name)} {...described(name)} />
      {error(name)}
    </>
  );

  if (account) return <output>{`${texts.welcome}, ${account.username}!`}</output>;
  return (
    <form onSubmit={submit} noValidate>
      <header>
        <h1>{texts.title}</h1>
        <select
          aria-label="Language"
          value={language}
          onChange={(event) => setLanguage(event.target.value as Language)}
        >
          {Object.entries(LANGUAGES).map(([tag, { name }]) => (
            <option key={tag} value={tag}>
              {name}
            </option>
          ))}
        </select>
      </header>
      {field('username', 'text')}
      {field('email', 'email')}
      {field('password', 'password')}
      <Checklist password={watch('password')} texts={texts.checklist} />
      {field('repeated', 'password')}
      {field('birthday', 'date')}
      <fieldset>
        <legend>{labels.topics}</legend>
        {TOPICS.map((topic) => (
          <label key={topic}>
            <input type="checkbox" value={topic} {...register('topics')} {...described('topics')} />{' '}
            {texts.topics[topic]}
          </label>
        ))}
      </fieldset>
      {error('topics')}
      {field('avatar', 'file')}
      <button>{texts.submit}</button>
      <p className="error" role="alert">
        {errors.root?.server?.message}
      </p>
    </form>
  );
}

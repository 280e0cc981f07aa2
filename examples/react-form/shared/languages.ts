import { de } from 'classvalid/locales';

/** The texts of the page, and the options that word its messages. The German is model-written. */
export const LANGUAGES = {
  en: {
    name: 'English',
    messages: { taken: 'Is already registered' },
    labels: {
      username: 'Username',
      email: 'E-mail',
      password: 'Password',
      repeated: 'Repeat the password',
      birthday: 'Birthday (optional)',
      topics: 'Topics',
      avatar: 'Picture (optional)',
    },
    topics: { art: 'Art', music: 'Music', sport: 'Sport' },
    checklist: {
      length: '8 characters',
      uppercase: 'An uppercase letter',
      lowercase: 'A lowercase letter',
      digit: 'A digit',
      symbol: 'A symbol',
    },
    title: 'Sign up',
    submit: 'Create account',
    welcome: 'Welcome',
    failure: 'Something went wrong. Please try again.',
  },
  de: {
    name: 'Deutsch',
    messages: { ...de, taken: 'Ist bereits registriert' },
    labels: {
      username: 'Benutzername',
      email: 'E-Mail',
      password: 'Passwort',
      repeated: 'Passwort wiederholen',
      birthday: 'Geburtstag (optional)',
      topics: 'Themen',
      avatar: 'Bild (optional)',
    },
    topics: { art: 'Kunst', music: 'Musik', sport: 'Sport' },
    checklist: {
      length: '8 Zeichen',
      uppercase: 'Ein Großbuchstabe',
      lowercase: 'Ein Kleinbuchstabe',
      digit: 'Eine Ziffer',
      symbol: 'Ein Sonderzeichen',
    },
    title: 'Registrieren',
    submit: 'Konto erstellen',
    welcome: 'Willkommen',
    failure: 'Etwas ist schiefgegangen. Bitte erneut versuchen.',
  },
};

export type Language = keyof typeof LANGUAGES;

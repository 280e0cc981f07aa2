import { configure, safeParse } from 'classvalid';
import { SignUp } from './sign-up';

// Without this line the library tries `new Function` once, and then interprets. That works too, but the browser
// reports the attempt as a violation of the policy: open /?probe to see it in the console.
if (location.search !== '?probe') configure({ jit: false });

const form = document.querySelector('form')!;
const inputs = [...form.querySelectorAll('input')];
const status = document.querySelector('output')!;
const touched = new Set<EventTarget | null>();

/** Shows the errors of the fields that the user has changed, and gives the instance if there are none at all. */
function check(): SignUp | undefined {
  // A form holds only text, with '' for a field that was left empty.
  const result = safeParse(SignUp, new FormData(form), { emptyAsAbsent: true });
  for (const input of inputs) {
    const message = touched.has(input) ? result.error?.validations[input.name] : undefined;
    input.ariaInvalid = String(message !== undefined);
    document.getElementById(`${input.name}-error`)!.textContent = message ?? '';
  }
  status.textContent = '';
  return result.data;
}

form.addEventListener('input', check);

form.addEventListener('change', ({ target }) => {
  touched.add(target);
  check();
});

form.addEventListener('submit', (event) => {
  event.preventDefault();
  for (const input of inputs) touched.add(input);
  const user = check();
  if (user) status.textContent = `Welcome, ${user.username}!`;
  else inputs.find((input) => input.ariaInvalid === 'true')?.focus();
});

import { configure } from 'classvalid';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import './index.css';

// The server's Content-Security-Policy forbids `new Function`. Without this line the library tries it once, and then
// interprets. That works too, but the browser reports the attempt: open /?probe to see it in the console.
if (location.search !== '?probe') configure({ jit: false });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

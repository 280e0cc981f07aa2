import { configure } from 'classvalid';

configure({ jit: false });

export * from './classvalid.mjs';

import { configure } from '../../lib';

configure({ jit: false });

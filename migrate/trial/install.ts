export { installIn } from '../../spec/support/install-with-nest';

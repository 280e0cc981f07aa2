export { es } from './es';

export { ClassicArrayPipe, ClassicPipe } from './pipes';

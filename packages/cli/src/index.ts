export { type Commands, run } from './main';

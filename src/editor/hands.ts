export { ACTIONS } from './tool-input.ts';

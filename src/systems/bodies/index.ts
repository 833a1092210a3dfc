export { Body, Solid } from './body.ts';

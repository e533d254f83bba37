export { OUTCOMES } from './compare.ts';
export { KEY_VERSION } from './keys.ts';

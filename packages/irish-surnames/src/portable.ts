export * from './name-functions.ts';

export { sha256 } from './checksum.ts';
export { currentDirectory, replaceDirectory } from './replace-directory.ts';
export { replaceFile } from './replace-file.ts';
export { resolveInside } from './resolve-inside.ts';

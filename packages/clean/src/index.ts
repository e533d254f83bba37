export { foldKey, foldUnit, MANY_UNITS, NO_UNIT } from './fold.ts';
export { isPlainText, repairText } from './repair.ts';

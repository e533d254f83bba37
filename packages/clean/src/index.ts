export { foldKey, foldUnit, MANY_UNITS, NO_UNIT, stripAccents } from './fold.ts';
export { repairText } from './repair.ts';

const SHAPES = [/^[-+(€$£]?\.?\d[\d\s.,:/()%TZ-]*$/, /^\S+@\S+$/, /^https?:\/\//, /^(?:true|false)$/i, /\d/];
const YEAR = /^(?:1[5-9]|20)\d\d$/;

const shapeOf = (cell: string): number => SHAPES.findIndex((shape) => shape.test(cell));
const mostly = (cells: string[], test: (cell: string) => boolean): boolean =>
  cells.filter(test).length > cells.length * 0.7;

function verdict(top: string, below: string[]): boolean | undefined {
  if (top === '' || below.length === 0) return undefined;
  const shape = SHAPES.findIndex((_, index) => mostly(below, (cell) => shapeOf(cell) === index));
  if (shape >= 0) return shapeOf(top) !== shape;
  return below.includes(top) || shapeOf(top) === 0 ? false : undefined;
}

/** Whether the first row holds headings, as a word above numbers shows. Undefined when nothing tells. */
export function hasHeader([first = [], ...rest]: string[][]): boolean | undefined {
  const years = first.filter((cell) => YEAR.test(cell));
  const verdicts = first.map((top, column) => {
    const below = rest.map((cells) => cells[column] ?? '').filter(Boolean);
    if (years.length > 1 && YEAR.test(top) && !below.some((cell) => YEAR.test(cell))) return true;
    return verdict(top, below);
  });
  const count = (answer: boolean): number => verdicts.filter((one) => one === answer).length;
  return count(true) + count(false) === 0 ? undefined : count(true) >= count(false);
}

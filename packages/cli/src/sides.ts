import type { InputOptions } from '@litesets/lists';
import { type Command, Option } from 'commander';

export const SIDES = ['left', 'right'] as const;
export type Side = (typeof SIDES)[number];

const sided = (flags: string, side: Side): string => flags.replace(/^--(no-)?/, `--$1${side}-`);
const sidedName = (name: string, side: Side): string => side + name.charAt(0).toUpperCase() + name.slice(1);
const isColumn = (name: string): boolean => /column$/i.test(name);

/** Adds `--left-sheet` and `--right-sheet` for `--sheet`, and so on. */
export function withSideOptions(command: Command, flags: readonly Option[]): Command {
  for (const side of SIDES) {
    for (const flag of flags) {
      const option = new Option(
        sided(flag.flags, side),
        `as ${flag.long}, for the ${side} file only`,
      ).hideHelp();
      const { conflictsWith } = flag as Option & { conflictsWith: string[] };
      option.conflicts(conflictsWith.map((name) => sidedName(name, side)));
      command.addOption(flag.argChoices ? option.choices(flag.argChoices) : option);
    }
  }
  return command.addHelpText(
    'after',
    `\nThe flags from ${flags[0]?.long} to ${flags.at(-1)?.long} hold for both files. For one file, put left- or right- in:\n--left-column, --right-sheet, --no-right-header.`,
  );
}

/** A side's own flags overrule the common ones, and one column flag of its own sets aside all the common ones. */
export function optionsOf(side: Side, given: object, flags: readonly Option[]): InputOptions {
  const values: Record<string, unknown> = { ...given };
  const own = (name: string): unknown => values[sidedName(name, side)];
  const hasColumns = flags.some(
    (flag) => isColumn(flag.attributeName()) && own(flag.attributeName()) !== undefined,
  );
  return Object.fromEntries(
    flags.map((flag) => {
      const name = flag.attributeName();
      if (flag.negate) return [name, own(name) && values[name]];
      return [name, own(name) ?? (hasColumns && isColumn(name) ? undefined : values[name])];
    }),
  );
}

/** A message about one of the files: it names the file, and the flags for that side. */
export function aboutSide(message: string, side: Side, file: string, flags: readonly Option[]): string {
  const mended = message.replace(/(?<![\w"-])--[a-z-]+/g, (word) =>
    flags.some(({ long }) => long === word) ? sided(word, side) : word,
  );
  return `${file === '-' ? 'standard input' : file}: ${mended}`;
}

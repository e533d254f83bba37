import type { Library } from '../../packages/cli/src/library.ts';
import { createProgram } from '../../packages/cli/src/program.ts';
import { program as litesets } from '../../packages/litesets/src/cli.ts';
import type { Reference } from './pages.ts';

type Command = typeof litesets;

const fullName = (command: Command): string =>
  command.parent ? `${command.parent.name()} ${command.name()}` : command.name();

/** All that `--help` prints, at a width that does not depend on the terminal. */
function helpOf(command: Command): string {
  let text = '';
  command.configureOutput({
    writeOut: (part) => {
      text += part;
    },
    getOutHelpWidth: () => 110,
    getOutHasColors: () => false,
  });
  command.outputHelp();
  return text.trimEnd();
}

function pageOf(program: Command): string {
  const block = (command: Command): string => `\`\`\`text\n${helpOf(command)}\n\`\`\``;
  return `${[
    `# The ${program.name()} command`,
    'This page holds what `--help` prints for each command. `npm run reference` writes it, so do not edit it by hand.',
    block(program),
    ...program.commands.flatMap((command) => [`## ${command.name()}`, block(command)]),
  ].join('\n\n')}\n`;
}

function undescribed(command: Command): string[] {
  const flags = command.options.filter((flag) => !flag.description).map((flag) => flag.flags);
  return [
    ...(command.description() ? [] : [fullName(command)]),
    ...flags.map((flag) => `${fullName(command)} ${flag}`),
    ...command.commands.flatMap(undescribed),
  ];
}

/** The help of both commands. */
export function commandReference(): Reference {
  // The library is called only when a command runs.
  const programs = [createProgram({ version: 'unused' } as Library) as Command, litesets];
  return {
    pages: Object.fromEntries(programs.map((program) => [`cli/${program.name()}.md`, pageOf(program)])),
    undescribed: programs.flatMap(undescribed),
  };
}

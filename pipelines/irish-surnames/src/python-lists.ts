import { parser } from '@lezer/python';

/** A string literal with no prefix or escape, which is how lists of names are written. */
const PLAIN_STRING = /^(["'])([^\\"\n]*)\1$/;

/** The strings in each value that a Python class assigns, by the attribute's name. The code is not run. */
export function classLists(code: string): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  const textOf = ({ from, to }: { from: number; to: number }): string => code.slice(from, to);
  for (const definition of parser.parse(code).topNode.getChildren('ClassDefinition')) {
    for (const assignment of definition.getChild('Body')?.getChildren('AssignStatement') ?? []) {
      const strings: string[] = [];
      assignment.cursor().iterate((node) => {
        const text = node.name === 'String' ? PLAIN_STRING.exec(textOf(node))?.[2] : undefined;
        if (text) strings.push(text);
      });
      const name = assignment.getChild('VariableName');
      if (name && strings.length > 0) lists.set(textOf(name), strings);
    }
  }
  return lists;
}

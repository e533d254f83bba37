import { foldUnit } from '@litesets/clean';
import { ENDING_ROLES, type EndingRole } from '../roles.ts';
import type { Knowledge } from './knowledge.ts';

/** Endings read backwards, a letter to each level. */
interface EndingTree {
  /** The roles of the ending that stops here. */
  roles: number;
  /** The roles of all that are longer. */
  deeper: number;
  /** By folded letter. */
  branches: (EndingTree | undefined)[];
}

export function endingBits(...roles: EndingRole[]): number {
  return roles.reduce((bits, role) => bits | (1 << ENDING_ROLES.indexOf(role)), 0);
}

/** Latin and Cyrillic capitals in one short array; -1 for any other letter. */
function branchOf(unit: number): number {
  return unit > 0x40 && unit < 0x5b ? unit - 0x41 : unit >= 0x400 && unit < 0x500 ? unit - 0x400 + 26 : -1;
}

function endingTree(knowledge: Knowledge): EndingTree {
  const newTree = (): EndingTree => ({ roles: 0, deeper: 0, branches: new Array(26).fill(undefined) });
  const root = newTree();
  for (const [role, key] of knowledge.rows('endings')) {
    const bits = endingBits(role as EndingRole);
    let tree = root;
    for (let index = key.length - 1; index >= 0; index--) {
      const branch = branchOf(key.charCodeAt(index));
      tree.deeper |= bits;
      tree.branches[branch] ??= newTree();
      tree = tree.branches[branch];
    }
    tree.roles |= bits;
  }
  return root;
}

export function hasEnding(knowledge: Knowledge, word: string, bits: number): boolean {
  let tree = knowledge.index(endingTree);
  for (let index = word.length - 1; index >= 0 && tree.deeper & bits; index--) {
    const branch = branchOf(foldUnit(word.charCodeAt(index)));
    const next = branch >= 0 && branch < tree.branches.length ? tree.branches[branch] : undefined;
    if (!next) return false;
    if (next.roles & bits) return true;
    tree = next;
  }
  return false;
}

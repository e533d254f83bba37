import { expect, test } from 'vitest';
import { largerHeap } from './heap.ts';

const [MB, GB] = [2 ** 20, 2 ** 30];

test('only very long lists ask for a larger heap, and only where the machine has the memory', () => {
  expect(largerHeap(130 * MB, 4 * GB, 16 * GB)).toBe(12 * 1024);
  expect(largerHeap(10 * MB, 4 * GB, 16 * GB)).toBeUndefined();
  expect(largerHeap(130 * MB, 4 * GB, 4 * GB)).toBeUndefined();
});

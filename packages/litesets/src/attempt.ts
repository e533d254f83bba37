/** Runs `work`, and adds its failure to `failures` under `label`, so that the other items can go on. */
export async function attempt(failures: string[], label: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (process.env.DEBUG) console.error(error);
    failures.push(`${label}: ${(error as Error).message}`);
  }
}

export function throwIfAny(failures: string[]): void {
  if (failures.length > 0) throw new Error(failures.join('\n'));
}

/** Past this many, the oldest warnings are forgotten and may be given again. */
const MAX_REMEMBERED_WARNINGS = 10_000;
const warned = new Set<string>();

export function warnOnce(warning: string): void {
  if (warned.has(warning)) return;
  if (warned.add(warning).size > MAX_REMEMBERED_WARNINGS)
    warned.delete(warned.values().next().value!);
  console.warn(warning);
}

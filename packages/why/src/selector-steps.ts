import { parse, stringify, type Compound } from '@joyquery/parser';
import { selectAll } from '@joyquery/runtime';
import { textOf } from './failed-step';
import type { Inventory } from './inventory';
import { hintsFor } from './selector-hints';
import type { PathDiagnosis, StepCount, WhyOptions } from './types';

export function diagnoseSelector(
  selector: string,
  context: object,
  inventory: Inventory,
  given: WhyOptions,
): PathDiagnosis[] {
  const options = { ...given, dialect: given.dialect ?? 'css' };

  function diagnosePath(compounds: readonly Compound[]): PathDiagnosis {
    const steps: StepCount[] = [];
    let starts: object[] = Array.isArray(context) ? context : [];
    for (const [place, compound] of compounds.entries()) {
      const found: object[] = selectAll(textOf(compounds.slice(0, place + 1)), context, options);
      steps.push({ text: stringify(compound).trimStart(), count: found.length });
      if (found.length === 0) {
        return {
          steps,
          hints: hintsFor({ compounds, place, starts, context, inventory, options }),
        };
      }
      starts = found;
    }
    return { steps, hints: [] };
  }

  return parse(selector, options).selectors.map(({ compounds }) => diagnosePath(compounds));
}

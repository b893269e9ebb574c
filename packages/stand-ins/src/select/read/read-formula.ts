const FORMULA = /^([+-]?)(?:(\d*)n(?:[ \t\n\f\r]*([+-]?)[ \t\n\f\r]*(\d+))?|(\d+))$/;

/** The two numbers of An+B. The sign between them may be left out. */
export function readFormula(text: string): [a: number, b: number] {
  const formula = text.trim().toLowerCase();
  if (formula === 'even') return [2, 0];
  if (formula === 'odd') return [2, 1];
  const parts = FORMULA.exec(formula);
  if (parts === null) throw new Error(`n-th rule couldn't be parsed ('${formula}')`);
  const [, sign, step, offsetSign = '', offset = '0', alone] = parts;
  if (alone !== undefined) return [0, Number(sign + alone)];
  return [Number(sign + (step || '1')), Number(offsetSign + offset)];
}

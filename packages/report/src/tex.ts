import { TEX_LETTERS } from '@punchline/drawing';

const OPERATORS = ['min', 'max', 'sin', 'cos', 'tan', 'cot', 'ln', 'exp'];
// prettier-ignore
const SIGNS: Readonly<Record<string, string>> = {
  '\\cdot': 'dot.op', '\\times': 'times', '\\le': '<=', '\\ge': '>=', '\\circ': 'compose', '\\,': 'thin',
  '+': '+', '-': '-', '=': '=', '<': '<', '>': '>', '*': 'ast', '%': '%',
  '/': '\\/', ',': '\\,', ';': '\\;', '(': '\\(', ')': '\\)', '|': '\\|', '.': '\\.',
};
const letterOf = (token: string): string | undefined =>
  token.startsWith('\\') && Object.hasOwn(TEX_LETTERS, token.slice(1))
    ? TEX_LETTERS[token.slice(1)]
    : undefined;

/**
 * The core's TeX as Typst maths. It throws on anything outside that small dialect, so what it returns is safe
 * to evaluate, and a formula is never printed with a part missing.
 */
export function texToTypst(tex: string, decimalMark = '.'): string {
  const tokens: string[] = tex.match(/\\[a-zA-Z]+|\\.|\d+(?:\.\d+)?|\S/g) ?? [];
  const fail = (token = 'the end'): never => {
    throw new Error(`Cannot typeset ${token} in ${tex}`);
  };
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  function sequence(end?: string): string {
    const parts: string[] = [];
    while (tokens.length > 0 && tokens[0] !== end) parts.push(scripted());
    if (end && !take(end)) fail();
    return parts.join(' ') || '""';
  }

  /** A subscript that is a name, as in V_Rd,c, stands upright. */
  function subscript(): string {
    const length = tokens[0] === '{' ? tokens.indexOf('}') + 1 : 1;
    const parts = tokens.slice(0, length).map((token) => letterOf(token) ?? token);
    const name = parts.join('').replace(/^\{|\}$/g, '');
    if (!/^[a-zA-Z\d,+⊥∥]+$/.test(name)) return atom();
    tokens.splice(0, length);
    return `upright("${name}")`;
  }

  function scripted(): string {
    const base = atom();
    const scripts: string[] = [];
    for (;;) {
      if (take('_')) scripts.push(`br: ${subscript()}`);
      else if (take("'")) scripts.push('tr: primes(#1)');
      else if (take('^')) scripts.push(`tr: ${atom()}`);
      else return scripts.length > 0 ? `attach(${base}, ${scripts.join(', ')})` : base;
    }
  }

  function atom(): string {
    const token = tokens.shift() ?? fail();
    if (token === '{') return sequence('}');
    if (token === '\\frac') return `frac(${atom()}, ${atom()})`;
    if (token === '\\sqrt') return `sqrt(${atom()})`;
    if (token === '\\left') return `lr(${atom()} ${sequence('\\right')} ${atom()})`;
    if (/^\d/.test(token)) return decimalMark === '.' ? token : token.replace('.', ' class("normal", \\,) ');
    if (/^[a-zA-Z]$/.test(token)) return token;
    if (OPERATORS.includes(token.slice(1))) return token.slice(1);
    const letter = letterOf(token);
    if (letter) return /\p{L}/u.test(letter) ? letter : `class("normal", ${letter})`;
    return Object.hasOwn(SIGNS, token) ? (SIGNS[token] ?? '') : fail(token);
  }

  return sequence();
}

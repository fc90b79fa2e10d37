import katex from 'katex';
import { expect } from 'vitest';
import { inEnglish } from '@punchline/core';
import { check } from './designs';

const FUNCTIONS = {
  min: Math.min,
  max: Math.max,
  sin: (degrees) => Math.sin((degrees * Math.PI) / 180),
  cos: (degrees) => Math.cos((degrees * Math.PI) / 180),
  tan: (degrees) => Math.tan((degrees * Math.PI) / 180),
};

/** Evaluates the TeX of a substitution, as a checking engineer would with a calculator. Angles are degrees. */
export function evaluateTex(tex) {
  const tokens = tex.replace(/\\left|\\right|\\,/g, '').match(/\\[a-zA-Z]+|\d+(\.\d+)?|\S/g) ?? [];
  const take = (token) => tokens[0] === token && tokens.shift();
  const closedBy = (token, value) => {
    if (!take(token)) throw new Error(`Expected ${token} in ${tex}`);
    return value;
  };
  function atom() {
    const token = tokens.shift();
    if (token === '(') return closedBy(')', sum());
    if (token === '{') return closedBy('}', sum());
    if (token === '\\frac') return atom() / atom();
    if (token === '\\sqrt') return Math.sqrt(atom());
    if (token === '\\pi') return Math.PI;
    if (token?.slice(1) in FUNCTIONS) {
      closedBy('(');
      const values = [sum()];
      while (take(';')) values.push(sum());
      return closedBy(')', FUNCTIONS[token.slice(1)](...values));
    }
    if (!/^\d/.test(token)) throw new Error(`Unexpected ${token} in ${tex}`);
    return Number(token);
  }
  function power() {
    if (take('-')) return -power();
    const base = atom();
    return take('^') ? base ** atom() : base;
  }
  function product() {
    let value = power();
    for (let sign; (sign = take('\\cdot') || take('/'));)
      value = sign === '/' ? value / power() : value * power();
    return value;
  }
  function sum() {
    let value = product();
    for (let sign; (sign = take('+') || take('-'));) value += sign === '+' ? product() : -product();
    return value;
  }
  const value = sum();
  if (tokens.length > 0) throw new Error(`Unread ${tokens.join(' ')} in ${tex}`);
  return value;
}

/** Every step typesets and recomputes from its shown numbers, and every message exists. */
export function expectExplained(result) {
  const steps = result.trace.flatMap((section) => section.steps);
  expect(steps.length).toBeGreaterThan(0);
  for (const step of steps) {
    for (const tex of [step.symbol, step.formula, step.substitution]) if (tex) katex.renderToString(tex);
    if (!step.substitution) continue;
    const error = Math.abs(evaluateTex(step.substitution) - step.value);
    expect(error, `${step.id}: ${step.substitution} = ${step.value}`).toBeLessThanOrEqual(
      0.005 * Math.abs(step.value) + 1e-9,
    );
  }
  for (const { action, resistance } of result.checks) katex.renderToString(action.symbol + resistance.symbol);
  const titled = [...result.trace, ...steps, ...result.checks, ...result.rules];
  for (const text of [...titled.map(({ title }) => title), ...result.notices])
    expect(inEnglish(text)).not.toBe('');
}

/** Checks a variant of the plain design, whose trace must recompute. */
export function explained(changes) {
  const result = check(changes, { trace: true });
  expectExplained(result);
  return result;
}

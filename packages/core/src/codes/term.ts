import { stepWriter, type Trace } from '../result/trace';
import type { Source, Unit } from '../result/types';

/** A formula that is put together only when a trace reads it. */
class LazyTex {
  constructor(
    private readonly text: TemplateStringsArray,
    private readonly parts: readonly (Tex | number)[],
  ) {}

  toString(): string {
    const shown = this.parts.map((part) => (typeof part === 'number' ? Number(part.toPrecision(4)) : part));
    return String.raw(this.text, ...shown);
  }
}

/** TeX in which `[id]` stands for an earlier step of the trace. */
export type Tex = string | LazyTex;

/** Writes TeX with single backslashes. Numbers show four digits. */
export const tex = (text: TemplateStringsArray, ...parts: (Tex | number)[]): Tex => new LazyTex(text, parts);

/** What a rule gives: its value, with the formula and the source that the trace shows for it. */
export interface Term {
  readonly value: number;
  readonly formula?: Tex;
  readonly source?: Source;
  /** Traces what only this formula reads. */
  readonly inputs?: (trace: Trace) => void;
}

/** A term that other formulas are made of. */
export type Formula = Term & { readonly formula: Tex };

/** A number that a publication states. */
export interface Stated {
  readonly value: number;
  readonly source: Source;
}

export const stated = (value: number, source: Source): Stated => ({ value, source });

export const citedAs = ({ value, formula, inputs }: Term, source: Source): Term => ({
  value,
  formula,
  source,
  inputs,
});

/** Of the materials, in one design situation. Formulas read them as `[gammaC]` and `[gammaS]`. */
export interface PartialFactors {
  readonly gammaC: number;
  readonly gammaS: number;
}

export function explainFactors(trace: Trace, { gammaC, gammaS }: PartialFactors): void {
  const step = stepWriter(trace);
  step('gammaC', gammaC, '\\gamma_c', '');
  step('gammaS', gammaS, '\\gamma_s', '');
}

/** f_yd of reinforcing steel. */
export const designYieldStrength = (fyk: number, { gammaS }: PartialFactors): Formula => ({
  value: fyk / gammaS,
  formula: tex`\frac{[fyk]}{[gammaS]}`,
});

export type WriteTerm = (id: string, symbol: string, unit: Unit, term: Term) => void;

/** Traces terms as the steps that `step` writes. */
export function termWriter(trace: Trace, step = stepWriter(trace)): WriteTerm {
  return (id, symbol, unit, { value, formula, source, inputs }) => {
    inputs?.(trace);
    step(id, value, symbol, unit, formula?.toString(), source);
  };
}

/** The TeX commands of the core that stand for one character. */
// prettier-ignore
export const TEX_LETTERS: Readonly<Record<string, string>> = {
  alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', varepsilon: 'ε', zeta: 'ζ', eta: 'η', theta: 'θ', kappa: 'κ',
  lambda: 'λ', mu: 'μ', nu: 'ν', xi: 'ξ', pi: 'π', rho: 'ρ', sigma: 'σ', tau: 'τ', varphi: 'φ', phi: 'ϕ',
  chi: 'χ', psi: 'ψ', omega: 'ω', Delta: 'Δ', Sigma: 'Σ', varnothing: '⌀', perp: '⊥', parallel: '∥',
};

/** A symbol as the messages write it: `V_{Rd,c}` becomes `V_Rd,c`. */
export function plainSymbol(tex: string): string {
  return tex.replace(/\\([a-zA-Z]+)/g, (_, name: string) => TEX_LETTERS[name] ?? name).replace(/[{}]/g, '');
}

const SUBSCRIPT = /_([\p{L}\d]+(?:[,+][\p{L}\d]+)*)/u;

/** Text in which `v_Rd,c` has a subscript: the parts at odd places are the subscripts. */
export function splitSubscripts(text: string): string[] {
  return text.split(SUBSCRIPT);
}

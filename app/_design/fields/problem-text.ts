import type { Problem } from '@punchline/document';
import { useCoreText } from '../../_shell/typeset';
import { cleanProduct } from '@punchline/exchange';

/** Explains a problem. `factor` turns a stored limit into the unit that the field shows. */
export function useProblemText(): (problem: Problem, factor?: number) => string {
  const translate = useCoreText();
  return ({ message: { key, values } }, factor = 1) => {
    const limit = values?.limit;
    return translate({
      key,
      values: typeof limit === 'number' ? { ...values, limit: cleanProduct(limit, factor) } : values,
    });
  };
}

import { parseNumber } from '@punchline/exchange';
import { useTranslations } from 'next-intl';

/** Reads typed text as a number, or says why it is none. */
export function useNumberReader(): (text: string, reachesThousands?: boolean) => number | string {
  const t = useTranslations('workspace.problem');
  return (text, reachesThousands = true) => {
    const parsed = parseNumber(text, reachesThousands);
    if (parsed.kind === 'number') return parsed.value;
    if (parsed.kind === 'ambiguous') return t('ambiguous', parsed);
    return t(parsed.kind === 'empty' ? 'required' : 'unreadable');
  };
}

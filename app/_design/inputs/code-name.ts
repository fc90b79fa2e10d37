import { type CodeId, codeOf } from '@punchline/core';
import { useTranslations } from 'next-intl';

/** A code's name, which says if it is superseded. */
export function useCodeName(): (code: CodeId) => string {
  const t = useTranslations();
  return (code) => {
    const name = t(`core.code.${code}`);
    return codeOf(code).isSuperseded ? t('workspace.supersededCode', { name }) : name;
  };
}

import { useTranslations } from 'next-intl';

/** A value that no check reads stays in sight, since it stays in the file. Its label says so. */
export function useInputLabel(): (label: string, isUsed: boolean) => string {
  const t = useTranslations('swiss.code');
  return (label, isUsed) => (isUsed ? label : t('unusedField', { label }));
}

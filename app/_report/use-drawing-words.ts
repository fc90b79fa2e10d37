import { drawingWords, type Wording } from '@punchline/drawing';
import { useEffect, useState } from 'react';
import { useLanguage } from '../_shell/language';

/** A drawing's `words` in the interface's language. Undefined, which draws in English, until they are loaded. */
export function useDrawingWords(): Wording | undefined {
  const language = useLanguage();
  const [words, setWords] = useState<Wording>();
  useEffect(() => {
    if (language !== 'en') void drawingWords(language).then(setWords, () => undefined);
  }, [language]);
  return words?.locale === language ? words : undefined;
}

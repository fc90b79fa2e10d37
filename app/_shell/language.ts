import { type Catalogue, type Locale, localeOf } from '@punchline/core';
import { useLocale } from 'next-intl';
import { useEffect, useState } from 'react';

/** The interface's language. next-intl's `useLocale` gives its regional form, for `Intl`. */
export function useLanguage(): Locale {
  return localeOf(useLocale()) ?? 'en';
}

/** Fetches a catalogue for a package that words its own output. Gives English until that has arrived. */
export function useLoaded(catalogue: Catalogue): Locale {
  const wanted = useLanguage();
  const [arrived, setArrived] = useState<Locale>('en');
  useEffect(() => {
    let isWanted = true;
    catalogue.load(wanted).then(() => isWanted && setArrived(wanted), console.error);
    return () => void (isWanted = false);
  }, [catalogue, wanted]);
  return arrived;
}

import { useContext, useEffect, useMemo, useState, type RefObject } from 'react';
import { lazy } from '../lazy.js';
import en, { type AllMessages, type Messages } from './en.js';
import { IsOnPage } from '../flow/on-page.js';

const OTHER_LANGUAGES = new Map([
  ['es', lazy(() => import('./es.js'))],
  ['fr', lazy(() => import('./fr.js'))],
]);
const ENGLISH = { lang: 'en', messages: en };

/** The nearest `lang` around the widget. Unknown until it is mounted, so that hydration matches the server. */
function usePageLanguage(root: RefObject<HTMLElement | null>): string {
  const [lang, setLang] = useState('');
  const isOnPage = useContext(IsOnPage);
  useEffect(() => {
    if (!isOnPage) return undefined;
    const read = () =>
      setLang((root.current?.parentElement?.closest<HTMLElement>('[lang]') ?? document.documentElement).lang);
    const observer = new MutationObserver(read);
    observer.observe(document.documentElement, { attributeFilter: ['lang'], subtree: true });
    read();
    return () => observer.disconnect();
  }, [root, isOnPage]);
  return lang;
}

/** English stands in while another language loads, or if it cannot. */
export function useMessages(root: RefObject<HTMLElement | null>, chosen?: string, overrides?: Partial<Messages>) {
  const pageLang = usePageLanguage(root);
  // Some frameworks write es_MX, which is no language tag.
  const tag = (chosen || pageLang).replaceAll('_', '-');
  const wanted = /^[a-z]{2,3}(-[a-z\d]+)*$/i.test(tag) ? tag : 'en';
  const language = wanted.toLowerCase().replace(/-.*/, '');
  const [loaded, setLoaded] = useState(ENGLISH);

  useEffect(() => {
    let isCurrent = true;
    OTHER_LANGUAGES.get(language)?.().then(
      (module) => isCurrent && setLoaded({ lang: language, messages: module.default }),
      () => {},
    );
    return () => void (isCurrent = false);
  }, [language]);

  const { lang, messages } = loaded.lang === language ? loaded : ENGLISH;
  const merged = useMemo(() => {
    const given = Object.entries(overrides ?? {}).filter(([, message]) => message !== undefined);
    return { ...messages, ...Object.fromEntries(given) } as AllMessages;
  }, [messages, overrides]);
  // A portal that brings its own language says so with the option.
  const shownLang = lang === language || (chosen && overrides) ? wanted : lang;
  return { wanted, lang: shownLang, messages: merged };
}

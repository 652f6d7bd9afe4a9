import { useContext, useEffect, useMemo, useState, type RefObject } from 'react';
import type { Report } from '../flow/visit.js';
import type { EmergencyAddressOptions } from '../options.js';
import { lazy } from '../lazy.js';
import en, { type AllMessages } from './en.js';
import { Placement } from '../flow/hooks/on-page.js';

const OTHER_LANGUAGES = new Map([
  ['es', lazy(() => import('./es.js'))],
  ['fr', lazy(() => import('./fr.js'))],
]);
const ENGLISH = { lang: 'en', messages: en };

const hostOf = (node?: Node | null): Element | undefined => (node?.getRootNode() as ShadowRoot | undefined)?.host;

/** The nearest `lang` around the widget. Unknown until it is mounted, so that hydration matches the server. */
function usePageLanguage(root: RefObject<HTMLElement | null>): string {
  const [lang, setLang] = useState('');
  const placement = useContext(Placement);
  useEffect(() => {
    if (!placement) return undefined;
    // `closest` stops at a shadow root, and an observer sees nothing inside one, so each tree is taken in turn.
    const starts = [root.current?.parentElement ?? hostOf(root.current) ?? document.documentElement];
    for (let host; (host = hostOf(starts.at(-1)));) starts.push(host);
    const read = () =>
      setLang(
        starts
          .map((start) => start.closest('[lang]'))
          .find(Boolean)
          ?.getAttribute('lang') ?? '',
      );
    const observer = new MutationObserver(read);
    for (const start of starts) observer.observe(start.getRootNode(), { attributeFilter: ['lang'], subtree: true });
    read();
    return () => observer.disconnect();
  }, [root, placement]);
  return lang;
}

/** English stands in while another language loads, or if it cannot. */
export function useMessages(
  root: RefObject<HTMLElement | null>,
  { lang: chosen, messages: overrides }: EmergencyAddressOptions,
  report: Report,
  later?: Partial<AllMessages>,
) {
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
      (cause: unknown) =>
        isCurrent && report({ code: 'load-failed', message: 'A language could not be loaded.', cause }),
    );
    return () => void (isCurrent = false);
  }, [language, report]);

  const { lang, messages } = loaded.lang === language ? loaded : ENGLISH;
  const merged = useMemo(() => {
    const given = Object.entries(overrides ?? {}).filter(([, message]) => message !== undefined);
    return { ...later, ...messages, ...Object.fromEntries(given) } as AllMessages;
  }, [later, messages, overrides]);
  // A portal that brings its own language says so with the option.
  const shownLang = lang === language || (chosen && overrides) ? wanted : lang;
  return { wanted, lang: shownLang, messages: merged };
}

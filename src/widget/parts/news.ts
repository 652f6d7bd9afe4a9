import { useEffect, useRef, useState } from 'react';
import { recordKey } from '../flow/state/portal-state.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';

/** A screen's question, address, changes and warnings. They are read off the page, so what is heard is what is shown. */
const SPOKEN =
  '.ea-title,.ea-intro,.ea-door-street,.ea-completed,.ea-own .ea-line,.ea-record .ea-caption,.ea-record .ea-hint,.ea-card:not(.ea-typed) .ea-address,.ea-choice .ea-hint,.ea-change,.ea-note,.ea-theirs-alert';
/** A move of focus cuts speech short, so it goes first. */
const AFTER_FOCUS_MS = 150;

function screenText(root: HTMLElement | null): string {
  // A message that takes focus is heard that way.
  if (!root || root.querySelector('[data-focus]')) return '';
  return [...root.querySelectorAll(SPOKEN)]
    .map(({ textContent }) => textContent.trim().replace(/[^.?:]$/, '$&.'))
    .join(' ');
}

/** What only a screen reader needs telling, since others see it happen. Nothing is told twice, or outlives its screen. */
export function News({ flow }: { flow: EmergencyAddressFlow }): string {
  const { turn, step, record, activity, typed, messages, rootRef } = flow;
  const count = flow.typeAhead?.suggestions.length;
  const isFilledIn = flow.isPicked && step.screen === 'form' && !count;
  const pick = isFilledIn && `${typed.street}, ${typed.city}, ${typed.region} ${typed.postalCode}`;
  const located = flow.locator?.message;
  const moment = [turn, step.screen, record && recordKey(record), activity, pick, !count, located].join();
  const [news, setNews] = useState({ moment, text: '' });
  // This code may arrive after the first turn, which is then still news.
  const last = useRef({ turn: 0, pick });

  useEffect(() => {
    const isNewScreen = last.current.turn !== turn;
    const filled = pick && pick !== last.current.pick ? `${pick}. ${messages.filledIn}` : '';
    function tell() {
      last.current = { turn, pick };
      setNews({ moment, text: isNewScreen ? screenText(rootRef.current) : filled });
    }
    const timer = setTimeout(tell, isNewScreen || filled ? AFTER_FOCUS_MS : 0);
    return () => clearTimeout(timer);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- New words for the same moment are no news.
  }, [moment]);

  if (count) return messages.suggestionCount(count);
  return located ?? (news.moment === moment ? news.text : '');
}

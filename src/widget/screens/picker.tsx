import { useEffect, useMemo, useState } from 'react';
import type { Candidate } from '../../check/outcome.js';
import { addressLines } from '../parts/address-text.js';
import { AddressLines } from '../parts/address-lines.js';
import { Button } from '../parts/button.js';
import { leftOverWords, stressedChanges } from '../parts/changes.js';
import { matchesSearch } from '../parts/matches-search.js';
import { Note } from '../parts/note.js';
import { SearchField } from '../parts/search-field.js';
import { Title } from '../parts/title.js';
import { TypedCard } from '../parts/typed-card.js';
import { isOffRecord, narrowingAdvice, onOneLine, stressedElements, varyingElements } from './candidates.js';
import { onEnter, type ScreenProps } from './props.js';

const PAGE = 10;

export function Picker({ flow, step: { outcome }, id }: ScreenProps<'similar'>) {
  const { messages, activity, rootRef } = flow;
  const { candidates, omitted } = outcome;
  const [chosen, setChosen] = useState<Candidate>();
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const [refusals, setRefusals] = useState(0);
  const varying = useMemo(() => varyingElements(candidates), [candidates]);
  const isSearching = search.trim() !== '';
  const texts = useMemo(
    () => (isSearching ? candidates.map(({ address }) => onOneLine(addressLines(address, messages))) : []),
    [isSearching, candidates, messages],
  );
  const matching = isSearching
    ? candidates.filter((_, index) => matchesSearch(texts[index] ?? '', search))
    : candidates;
  const shown = matching.slice(0, limit);
  // Where every address keeps the words as a note, they are not what there is to choose by.
  const words = candidates.every((each) => leftOverWords([each])) ? '' : leftOverWords(candidates);
  const title = words ? messages.whatWordsMean(words) : messages.didYouMean(candidates.length);
  const isReview = candidates.some(({ isAtStoredPoint }) => isAtStoredPoint);
  const isLong = candidates.length > PAGE;

  useEffect(() => {
    if (refusals) rootRef.current?.querySelector<HTMLElement>('[data-focus]')?.focus();
  }, [refusals, rootRef]);
  useEffect(() => {
    if (limit > PAGE) rootRef.current?.querySelectorAll<HTMLElement>('[type=radio]')[limit - PAGE]?.focus();
  }, [limit, rootRef]);

  // A choice that the search has hidden is no longer the person's visible choice.
  const hasChoice = chosen && shown.includes(chosen);
  const proceed = () => (hasChoice ? flow.choose(chosen) : setRefusals(refusals + 1));

  return (
    <>
      <Title>{isReview ? messages.whichIsYoursNow : title}</Title>
      <TypedCard flow={flow} />
      {isLong && (
        <SearchField
          id={`${id}-search`}
          label={messages.filter}
          value={search}
          onChange={(text) => {
            setSearch(text);
            setLimit(PAGE);
          }}
        />
      )}
      <div className="ea-choices" role="radiogroup" aria-labelledby={`${id}-legend`} onKeyDown={onEnter(proceed)}>
        <div className="ea-label" id={`${id}-legend`}>
          {messages.chooseAddress}
        </div>
        {refusals > 0 && !hasChoice && (
          <Note key={refusals} tone="error" takesFocus>
            {messages.chooseOne}
          </Note>
        )}
        {shown.map((candidate, index) => {
          const stressed = stressedElements(candidate, candidates, varying);
          const completed = stressedChanges(candidate).map(({ element }) => element);
          const lines = addressLines(candidate.address, messages, stressed);
          const hints = [
            ...(isReview ? [candidate.isAtStoredPoint ? messages.atStoredPoint : messages.notAtStoredPoint] : []),
            ...(isOffRecord(candidate) ? [messages.partlyOnRecord] : []),
            ...candidate.changes.flatMap(({ leftOver, to = '' }) => (leftOver ? messages.leftOver(to) : [])),
          ];
          const hintId = hints.length ? `${id}-hint-${index}` : undefined;
          return (
            <label className={`ea-card ea-choice${candidate === chosen ? ' ea-chosen' : ''}`} key={index}>
              <input
                className="ea-tick"
                type="radio"
                name={`${id}-choice`}
                // Radios need a name to form a group. Naming a form that does not exist keeps it out of the portal's.
                form={`${id}-none`}
                aria-label={onOneLine(lines)}
                aria-describedby={hintId}
                checked={candidate === chosen}
                onChange={() => !activity && setChosen(candidate)}
              />
              <span>
                <AddressLines lines={lines} stressed={stressed} completed={completed} />
                {hintId && (
                  <span className="ea-hint" id={hintId}>
                    {hints.join('. ')}
                  </span>
                )}
              </span>
            </label>
          );
        })}
      </div>
      {isLong && (
        <div className="ea-more">
          <span className="ea-hint" aria-live="polite">
            {matching.length ? messages.showing(shown.length, matching.length) : messages.nothingMatches}
          </span>
          {shown.length < matching.length && (
            <Button kind="link" onPress={() => setLimit(limit + PAGE)}>
              {messages.showMore}
            </Button>
          )}
        </div>
      )}
      {omitted > 0 && (
        <Note tone="info">
          {messages.omitted(omitted)} {narrowingAdvice(varying, flow)}
        </Note>
      )}
      <div className="ea-actions">
        <Button isBusy={Boolean(activity)} onPress={proceed}>
          {messages.continue}
        </Button>
        <Button kind="secondary" onPress={flow.rejectSuggestions}>
          {messages.noneOfThese}
        </Button>
      </div>
    </>
  );
}

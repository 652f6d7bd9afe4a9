import type { Change } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { ChangeList, CompletedLine } from '../parts/change-list.js';
import { changeSentences, completedElements, otherMunicipalityOf, stressedChanges } from '../parts/changes.js';
import { Note } from '../parts/note.js';
import { OwnDetails } from '../parts/own-details.js';
import { Title } from '../parts/title.js';
import { TypedCard } from '../parts/typed-card.js';
import { AskAboutWords } from './ask-about-words.js';
import { isOffRecord } from './candidates.js';
import { Picker } from './picker.js';
import type { ScreenProps } from './props.js';

/** One suggestion is a question. Several are a list to choose from. */
export function DidYouMean(props: ScreenProps<'similar'>) {
  const { flow, step, id } = props;
  const { messages } = flow;
  const [only, ...others] = step.outcome.candidates;
  if (!only || others.length) return <Picker {...props} />;
  const differences = stressedChanges(only);
  if (differences.length && differences.every(({ leftOver }) => leftOver))
    return <AskAboutWords {...props} candidate={only} />;
  // Where nothing else differs, the town or the county that was found is the whole question.
  const { fields } = step.outcome;
  const wasInDoubt = ({ element }: Change) =>
    (element === 'A3' && (fields.includes('city') || otherMunicipalityOf(only.address))) ||
    (element === 'A2' && fields.includes('county'));
  const news = differences.length ? differences : only.changes.filter(wasInDoubt);
  const stressed = news.map(({ element }) => element);
  const marked = {
    lines: addressLines(omit(only.address, ['LOC']), messages, stressed),
    stressed,
    completed: completedElements(only, flow.entered),
  };
  return (
    <>
      {only.isAtStoredPoint ? (
        <div>
          <Title>{messages.isThisYoursNow}</Title>
          <div className="ea-intro">{messages.atStoredPointIntro}</div>
        </div>
      ) : (
        <Title>{messages.didYouMean(1)}</Title>
      )}
      <div className="ea-pair">
        <TypedCard flow={flow} />
        <div className="ea-card ea-suggested">
          <span className="ea-caption">{messages.suggested} </span>
          <AddressLines id={`${id}-address`} {...marked} />
          <CompletedLine flow={flow} address={only.address} {...marked} />
        </div>
      </div>
      <OwnDetails found={only} elements={['LOC']} messages={messages} />
      <ChangeList sentences={changeSentences(news, only.address, messages)} messages={messages} />
      {isOffRecord(only) && <Note tone="warning">{messages.partlyOnRecord}</Note>}
      {step.outcome.omitted > 0 && <div className="ea-hint">{messages.omitted(step.outcome.omitted)}</div>}
      <div className="ea-actions">
        <Button describedBy={`${id}-address`} isBusy={Boolean(flow.activity)} onPress={() => flow.choose(only)}>
          {messages.yes}
        </Button>
        <Button kind="secondary" onPress={flow.rejectSuggestions}>
          {messages.no}
        </Button>
      </div>
    </>
  );
}

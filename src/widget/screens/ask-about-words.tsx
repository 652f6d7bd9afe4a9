import type { Candidate } from '../../check/outcome.js';
import { omit } from '../../civic/subsets.js';
import { AddressLines } from '../parts/address-lines.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { leftOverWords } from '../parts/changes.js';
import { Note } from '../parts/note.js';
import { Title } from '../parts/title.js';
import { isOffRecord } from './candidates.js';
import type { ScreenProps } from './props.js';

/** The address is as it was typed, but for some words that may have been meant as a part of it. */
export function AskAboutWords({ flow, id, candidate }: ScreenProps<'similar'> & { candidate: Candidate }) {
  const { messages } = flow;
  return (
    <>
      <div>
        <Title>{messages.onlyANote(leftOverWords([candidate]))}</Title>
        <div className="ea-intro">{messages.onlyANoteIntro}</div>
      </div>
      <div className="ea-card">
        <AddressLines id={`${id}-address`} lines={addressLines(omit(candidate.address, ['LOC']), messages)} />
      </div>
      {isOffRecord(candidate) && <Note tone="warning">{messages.partlyOnRecord}</Note>}
      <div className="ea-actions">
        <Button
          kind="secondary"
          describedBy={`${id}-address`}
          isBusy={Boolean(flow.activity)}
          onPress={() => flow.choose(candidate)}
        >
          {messages.keepAsNote}
        </Button>
        <Button kind="secondary" onPress={flow.rejectSuggestions}>
          {messages.partOfAddress}
        </Button>
      </div>
    </>
  );
}

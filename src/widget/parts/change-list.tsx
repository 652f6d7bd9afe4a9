import type { Messages } from '../messages/en.js';
import type { changeSentences } from './changes.js';
import { Icon } from './icon.js';

export function ChangeList({
  sentences,
  messages,
}: {
  sentences: ReturnType<typeof changeSentences>;
  messages: Messages;
}) {
  if (!sentences.length) return null;
  return (
    <div>
      <span className="ea-caption">{messages.differences(sentences.length)}</span>
      <ul className="ea-changes">
        {sentences.map(({ kind, text }) => (
          <li className="ea-change" key={text}>
            <Icon name={kind} />
            {text}
          </li>
        ))}
      </ul>
    </div>
  );
}

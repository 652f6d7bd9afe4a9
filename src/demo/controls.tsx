import type { MockMode } from '../../mocks/index.js';
import { DRAFT_EXAMPLES, TOWN_EXAMPLES, type Example } from './examples.js';
import { POSITIONS, type Pretence } from './pretend-position.js';

export interface Settings {
  mode: MockMode;
  lang: string;
  position: Pretence;
  isDark: boolean;
  hasNotice: boolean;
  allowUnverified: boolean;
}

const MODES: Record<MockMode, string> = {
  suggestions: 'With suggestions',
  'no-suggestions': 'Without suggestions',
  'needs-municipality': 'Wants the municipality',
  outage: 'Down',
  slow: 'Slow',
  garbled: 'Garbled',
};
const LANGUAGES = { en: 'English', es: 'Español', 'fr-CA': 'Français' };
const SWITCHES = { hasNotice: 'Provider’s notice', allowUnverified: 'Allow unverified', isDark: 'Dark theme' } as const;

export function Examples({ onPick }: { onPick: (example: Example) => void }) {
  const groups = { 'Try an example': TOWN_EXAMPLES, 'From the Internet-Drafts': DRAFT_EXAMPLES };
  return Object.entries(groups).map(([heading, examples]) => (
    <section key={heading}>
      <h2>{heading}</h2>
      <div className="chips">
        {examples.map((example) => (
          <button key={example.title} type="button" onClick={() => onPick(example)}>
            {example.title}
          </button>
        ))}
      </div>
    </section>
  ));
}

interface Props {
  settings: Settings;
  isMocked: boolean;
  onChange: (change: Partial<Settings>) => void;
}

export function Controls({ settings, isMocked, onChange }: Props) {
  const select = (label: string, key: 'mode' | 'lang' | 'position', choices: Record<string, string>) => (
    <label className="setting">
      {label}
      <select value={settings[key]} onChange={({ target }) => onChange({ [key]: target.value })}>
        {Object.entries(choices).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <section>
      <h2>Settings</h2>
      {isMocked && select('Mock server', 'mode', MODES)}
      {isMocked && select('Position', 'position', POSITIONS)}
      {select('Language', 'lang', LANGUAGES)}
      {(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).map((key) => (
        <label className="setting" key={key}>
          {SWITCHES[key]}
          <input
            type="checkbox"
            checked={settings[key]}
            onChange={({ target }) => onChange({ [key]: target.checked })}
          />
        </label>
      ))}
    </section>
  );
}

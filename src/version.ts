import { version } from '../package.json';

/** What each command prints for `--version`. */
export const VERSION_LINE = `${version}\n`;

// `JSON.parse` rounds a long number, such as a 19-digit account. So a portal's own members are kept as their text.

const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{},]/g;
const NAME_AND_VALUE = /^\s*("(?:[^"\\]|\\.)*")\s*:([^]*)$/;

/** Each member's value as it is written. `json` must be a well-formed object. */
export function membersOf(json: string): Map<string, string> {
  const members = new Map<string, string>();
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
    if (depth === 1 && (token === ',' || token === '}')) {
      const [, name, value = ''] = NAME_AND_VALUE.exec(json.slice(start, index)) ?? [];
      if (name) members.set(JSON.parse(name) as string, value.trim());
    }
    if (token === '{' || token === '[') depth += 1;
    if (depth === 1 && (token === ',' || token === '{')) start = index + 1;
    if (token === '}' || token === ']') depth -= 1;
  }
  return members;
}

/** The object with these members set, or removed where they are undefined. All others stay as they are written. */
export function withMembers(json: string, patch: object): string {
  const members = membersOf(json);
  for (const [name, value] of Object.entries(patch)) {
    if (value === undefined) members.delete(name);
    else members.set(name, JSON.stringify(value));
  }
  return `{${[...members].map(([name, value]) => `${JSON.stringify(name)}:${value}`).join()}}`;
}

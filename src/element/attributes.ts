import type { EmergencyAddressProps } from '../widget/emergency-address.js';

const text = (value: string) => value;
const flag = (value: string) => value !== 'false';
const number = (value: string) => (/^\d+$/.test(value.trim()) ? Number(value) : undefined);

function json(value: string): unknown {
  try {
    return JSON.parse(value);
  } catch {
    console.error('<emergency-address>: the default-address attribute is not JSON, and was ignored.');
    return undefined;
  }
}

/** The options that have an attribute, and how it is read. The attribute's name is the option's, with hyphens. */
const READERS = {
  endpoint: text,
  name: text,
  required: flag,
  record: text,
  defaultAddress: json,
  countries: (value: string) => value.match(/[^\s,]+/g) ?? [],
  allowUnverified: flag,
  lookup: flag,
  helpText: text,
  theme: text,
  lang: text,
  service: text,
  dialect: text,
  additionalLocation: text,
  credentials: text,
  timeout: number,
  maxExtraQueries: number,
} satisfies { [option in keyof EmergencyAddressProps]?: (value: string) => unknown };

const attributeOf = (option: string): string => option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export const ATTRIBUTES = [...Object.keys(READERS).map(attributeOf), 'notice', 'notice-id'];

/** `lang` is left out, because every HTML element has it already. */
export const PROPERTIES = [
  ...Object.keys(READERS).filter((option) => option !== 'lang'),
  'notice',
  'headers',
  'fetch',
  'messages',
  'onConfirm',
];

/** The option that an attribute sets, and its value. */
export function readAttribute(element: Element, attribute: string): [string, unknown] {
  if (attribute.startsWith('notice')) {
    const notice = element.getAttribute('notice');
    return ['notice', notice ? { id: element.getAttribute('notice-id') ?? 'notice', text: notice } : undefined];
  }
  const [option = '', read] = Object.entries(READERS).find(([each]) => attributeOf(each) === attribute) ?? [];
  const value = element.getAttribute(attribute);
  return [option, value === null ? undefined : read?.(value)];
}

import { writeCivicAddress } from '../civic/civic-xml.js';
import { CIVIC_NAMESPACES } from '../civic/namespaces.js';
import { LOST, RETURNED_LOCATION } from '../lost/namespaces.js';

/** What the server says of Main Street. It holds Main Road, unless it holds nothing. */
export const REPLIES = ['doubt', 'suggestions', 'nothing'] as const;
export type Reply = (typeof REPLIES)[number];

/** More than the picker shows at once. */
const SUGGESTIONS = 11;

const onRecord = (name: string, number: number) =>
  `<rli:${name}Location profile="civic">${writeCivicAddress({
    country: 'US',
    A1: 'GU',
    A2: 'GUAM',
    A3: 'Yigo Village',
    PRD: 'NORTH',
    RD: 'Main',
    STS: 'ROAD',
    HNO: `${number}`,
    PC: '96929',
  })}</rli:${name}Location>`;

function validation(query: string, reply: Reply): string | undefined {
  const doubt = '<valid>ca:A1 ca:RD</valid><invalid>ca:STS</invalid><unchecked>HNO PC</unchecked>';
  if (reply === 'nothing') return query.includes('<STS>') ? doubt : undefined;
  if (!query.includes('<STS>Street')) return `<valid>ca:PC ca:RD ca:HNO</valid>${onRecord('complete', 1)}`;
  if (reply === 'doubt') return doubt;
  return doubt + Array.from({ length: SUGGESTIONS }, (_, index) => onRecord('similar', index + 1)).join('');
}

/** Shaped like a real server's answers, since code that was compiled for simpler ones would be compiled again. */
export function cannedAnswer(query: string, reply: Reply): string {
  const verdict = validation(query, reply);
  if (!verdict) return `<errors xmlns="${LOST}"><notFound message="A b" xml:lang="en"/></errors>`;
  return `<?xml version="1.0"?>
<findServiceResponse xmlns="${LOST}" xmlns:rli="${RETURNED_LOCATION}" xmlns:ca="${CIVIC_NAMESPACES.ca}">
<mapping expires="NO-CACHE"><displayName xml:lang="en">A b</displayName><service>C</service><uri>D</uri><serviceNumber>1</serviceNumber></mapping>
<locationValidation>${verdict}</locationValidation><locationUsed ${/id="\w+"/.exec(query)}/>
</findServiceResponse>`;
}

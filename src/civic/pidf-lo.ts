import { elementsOf, type CivicAddress } from './address.js';
import { plainAddress } from './subsets.js';
import { escapeXml, writeCivicAddress } from './civic-xml.js';
import { unambiguous } from './unambiguous.js';
import { glossary } from './vocabulary/glossary.js';

export interface PidfLoOptions {
  /** The URI of whoever is at the address, such as `pres:+15555550100@voip.example`. */
  entity: string;
  /** Their device, such as `mac:00005e005301`. With it the location is on a `device`, without it on a `tuple`. */
  deviceId?: string;
  /** When the address was known to be right. Default: now. */
  timestamp?: Date | string;
  /** How it was obtained, from IANA's registry of methods. Default: `Manual`. */
  method?: string;
  /** Whether a recipient may pass it on. Default: false, as in RFC 4119. */
  retransmissionAllowed?: boolean;
  /** When recipients must discard it. Without it, RFC 4119 gives them 24 hours. */
  retentionExpiry?: Date | string;
}

function writeTime(option: string, time: Date | string): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) throw new TypeError(`toPidfLo: ${option} is not a time.`);
  return date.toISOString();
}

/** What servers and portals write in place of the two capitals that the schema demands. */
const countryCode = glossary('US usa united_states united_states_of_america,CA can canada,AU aus australia');

function forReaders(given: CivicAddress): CivicAddress {
  const address = unambiguous(plainAddress(given));
  const country = countryCode(address.country?.trim()) ?? address.country?.trim().toUpperCase();
  if (country && !/^[A-Z]{2}$/.test(country))
    throw new TypeError('toPidfLo: country must be a code of two letters, such as US.');
  // Readers such as Asterisk know no other element for the unit.
  const unit = address.UNIT_VALUE && [address.UNIT_PRETYPE, address.UNIT_VALUE].filter(Boolean).join(' ');
  return { ...address, country, UNIT: address.UNIT ?? unit };
}

/** The PIDF-LO document (RFC 4119, 5139, 5491) that SIP and location servers take. */
export function toPidfLo(address: CivicAddress, options: PidfLoOptions): string {
  const {
    entity,
    deviceId,
    timestamp = new Date(),
    method = 'Manual',
    retransmissionAllowed,
    retentionExpiry,
  } = options;
  if (!/^[a-z][a-z\d+.-]*:./i.test(entity ?? ''))
    throw new TypeError('toPidfLo: entity must be a URI, such as pres:a@b.example.');
  if (!elementsOf(plainAddress(address)).length)
    throw new TypeError("toPidfLo: the address is empty. Pass the record's address.");

  const expiry = retentionExpiry
    ? `\n          <gbp:retention-expiry>${writeTime('retentionExpiry', retentionExpiry)}</gbp:retention-expiry>`
    : '';
  const geopriv = `      <gp:geopriv>
        <gp:location-info>
          ${writeCivicAddress(forReaders(address)).replaceAll('\n', '\n          ')}
        </gp:location-info>
        <gp:usage-rules>
          <gbp:retransmission-allowed>${retransmissionAllowed === true}</gbp:retransmission-allowed>${expiry}
        </gp:usage-rules>
        <gp:method>${escapeXml(method)}</gp:method>
      </gp:geopriv>`;
  const time = writeTime('timestamp', timestamp);
  const holder = deviceId
    ? `<dm:device id="location" xmlns:dm="urn:ietf:params:xml:ns:pidf:data-model">
${geopriv}
    <dm:deviceID>${escapeXml(deviceId)}</dm:deviceID>
    <dm:timestamp>${time}</dm:timestamp>
  </dm:device>`
    : `<tuple id="location">
    <status>
${geopriv}
    </status>
    <timestamp>${time}</timestamp>
  </tuple>`;

  return `<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf"
    xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10"
    xmlns:gbp="urn:ietf:params:xml:ns:pidf:geopriv10:basicPolicy"
    entity="${escapeXml(entity)}">
  ${holder}
</presence>
`;
}

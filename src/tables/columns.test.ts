import { expect, test } from 'vitest';
import { couldBeHeader, findColumns } from './columns.js';

function find(text, chosen) {
  const [names, ...rows] = text.split('\n').map((line) => line.trim().split('|'));
  const finding = findColumns(names, rows, chosen);
  return { ...finding, names, pairs: Object.entries(finding.positions).map(([role, at]) => `${role}=${names[at]}`) };
}

test.each([
  [
    'New York City',
    `ADDRESS_ID|BIN|H_NO|HNO_SUFFIX|HYPHEN_TYP|SIDE_OF_ST|BOROCODE|ZIPCODE|H_NO_RANGE|PRE_MODIFI|PRE_DIRECT|PRE_TYPE|POST_TYPE|POST_DIREC|ST_NAME|FULL_STREE
    3066|4011|194-03||Q|1|4|11365|||||AVE||ALDER|ALDER AVE
    3071|4012|12|A|N|2|1|10011|14||W||ST||21|W  21 ST`,
    'HNO=H_NO,HNS=HNO_SUFFIX,PC=ZIPCODE,PRM=PRE_MODIFI,PRD=PRE_DIRECT,STP=PRE_TYPE,STS=POST_TYPE,POD=POST_DIREC,RD=ST_NAME,street=FULL_STREE',
  ],
  [
    'G-NAF Core',
    `ADDRESS_DETAIL_PID|ADDRESS_LABEL|BUILDING_NAME|FLAT_TYPE|FLAT_NUMBER|LEVEL_TYPE|LEVEL_NUMBER|NUMBER_FIRST|NUMBER_LAST|LOT_NUMBER|STREET_NAME|STREET_TYPE|STREET_SUFFIX|LOCALITY_NAME|STATE|POSTCODE|LONGITUDE|LATITUDE
    GA1|UNIT 3 17-19 ELM ST, NORTH RYDE NSW 2113||UNIT|3|||17|19|4|ELM|STREET||NORTH RYDE|NSW|2113|151.12|-33.79
    GA2|8 OAK RD N, RYDE NSW 2112||||||8||9|OAK|ROAD|N|RYDE|NSW|2112|151.10|-33.81`,
    'UNIT_PRETYPE=FLAT_TYPE,UNIT=FLAT_NUMBER,FLR=LEVEL_NUMBER,HNO=NUMBER_FIRST,RD=STREET_NAME,STS=STREET_TYPE,POD=STREET_SUFFIX,city=LOCALITY_NAME,lastNumber=NUMBER_LAST,A1=STATE,PC=POSTCODE,longitude=LONGITUDE,latitude=LATITUDE',
  ],
  [
    'names that say nothing, beside a whole line',
    `F1|F2|F3|F4|F5|F6|F7
    7|12|N|ELM|ST||12 N ELM ST
    8|40||OAK|AVE|SW|40 OAK AVE SW
    9|3|E|ASH|RD||3 E ASH RD`,
    'street=F7',
  ],
  [
    'directions under each other’s names',
    `AddNum|PreDir|StName|StType|PostDir|FullAddr
    12||ELM|ST|N|12 N ELM ST
    40|SW|OAK|AVE||40 OAK AVE SW`,
    'HNO=AddNum,PRD=PostDir,RD=StName,STS=StType,POD=PreDir',
  ],
  [
    'a direction that only the line has',
    `AddNum|StName|StType|FullAddr
    12|ELM|ST|12 N ELM ST
    40|OAK|AVE|40 S OAK AVE`,
    'street=FullAddr',
  ],
  [
    'a suffix that is the type',
    `HSE_NBR|HSE_FRAC_NBR|HSE_DIR_CD|STR_NM|STR_SFX_CD|STR_SFX_DIR_CD|UNIT_RANGE|ZIP_CD
    12|1/2|N|ELM|ST|||90012
    40||W|OAK|AVE|SOUTH|1-4|90013`,
    'HNO=HSE_NBR,HNS=HSE_FRAC_NBR,PRD=HSE_DIR_CD,RD=STR_NM,STS=STR_SFX_CD,POD=STR_SFX_DIR_CD,PC=ZIP_CD',
  ],
  [
    'an owner’s address',
    `OWNER|ADDRESS|CITY|STATE|ZIP|SITUS_NUM|SITUS_STREET|SITUS_CITY
    Lee|9 PALM DR|MIAMI|FL|33101|12|ELM ST|BARRE
    Roy|40 OAK AVE|BARRE|VT|05641|40|OAK AVE|BARRE`,
    'HNO=SITUS_NUM,street=SITUS_STREET,city=SITUS_CITY',
  ],
  [
    'a mailing address',
    `MAIL_ADDR|MAIL_CITY|MAIL_ZIP|PROP_ADDR
    9 PALM DR|MIAMI|33101|12 ELM ST`,
    'street=PROP_ADDR',
  ],
  [
    'ids, ranges, aliases and cross streets',
    `NUM|FROM_NUM|HOUSE_NO|CROSS_STREET|ALT_NAME|STREET|ADDR_ID
    1|2|12|OAK AVE|ROUTE 2|ELM ST|71
    2|2|40|ELM ST|ROUTE 9|OAK AVE|75`,
    'HNO=HOUSE_NO,street=STREET',
  ],
  [
    'the Open Database of Addresses',
    `street_no|street|str_name|str_type|full_addr|str_name_pcs|str_type_pcs|csdname|pruid
    47|ELM-OAK BLVD|||47 ELM-OAK BLVD|ELM OAK|BLVD|Yellowknife|61`,
    'HNO=street_no,street=street,A3=csdname,A1=pruid',
  ],
  [
    'Overture',
    `number|street|postcode|address_levels.0.value|address_levels.1.value
    418|Alder Street|22301|VA|Alexandria`,
    'HNO=number,street=street,PC=postcode,A1=address_levels.0.value,city=address_levels.1.value',
  ],
  [
    'subscribers',
    `Phone Number|Full Name|Address Line 1|Address Line 2|City|State|Zip Code
    8025550101|Ada Lane|12 Elm St|Apt 4|Barre|VT|05641
    802-555-0102|Bo Park|PO Box 4||Barre|Vermont|05641`,
    'street=Address Line 1,UNIT=Address Line 2,city=City,A1=State,PC=Zip Code',
  ],
  [
    'subscribers with the address in one column',
    `Number|Name|Service Address
    8025550101|Ada|12 Elm St, Barre, VT 05641
    555-0102|Bo|40 Oak Ave Apt 2, Barre VT`,
    'street=Service Address',
  ],
  [
    'dates, a status and a point',
    `CIVIC_NUMBER|STD_STREET|geo_point_2d|EFF_DATE|RetiredDate|ADDR_STATUS
    188|ELM AV|49.2756, -123.1003|2020-01-05|2999-01-01|Current`,
    'HNO=CIVIC_NUMBER,street=STD_STREET,coordinates=geo_point_2d,effective=EFF_DATE,expires=RetiredDate,status=ADDR_STATUS',
  ],
  [
    'swapped coordinates',
    `Address|Lat|Lon
    12 Elm St|-122.42|37.77`,
    'street=Address,latitude=Lon,longitude=Lat',
  ],
])('finds the columns: %s', (_, text, expected) => {
  const { pairs, ambiguities, hasAddresses, names } = find(text);
  expect(pairs.sort()).toEqual(expected.split(',').sort());
  expect({ ambiguities, hasAddresses }).toEqual({ ambiguities: [], hasAddresses: true });
  expect(couldBeHeader(names)).toBe(names[0] !== 'F1');
});

test.each([
  ['HOUSE_NO|ADDR_NUM|STREET\n12|7|ELM ST\n40|9|OAK AVE', 'HNO', ['HOUSE_NO', 'ADDR_NUM']],
  ['HOUSE_NO|ROAD_NAME|STR_NAME\n12|ELM ST|ASH RD\n40|OAK AVE|FIR LN', 'street', ['ROAD_NAME', 'STR_NAME']],
  ['ADDRESS|CITY|ZIP|SITUS_STREET\n9 Palm Dr|Miami|33101|12 Elm St', 'street', ['ADDRESS', 'SITUS_STREET']],
  ['HOUSE_NO|Q|STREET\n12|N|ELM ST\n40|S|OAK AVE', 'PRD', ['Q', 'Q', '']],
])('%j is ambiguous until a column is chosen', (text, role, candidates) => {
  expect(find(text).ambiguities.flatMap(({ answers }) => answers.map(([, column]) => column))).toEqual(candidates);
  expect(find(text, { [role]: candidates[0] }).ambiguities).toEqual([]);
});

test('a chosen column leaves the rest to be found', () => {
  const { pairs } = find('X1|PrefixDir|StreetName|SuffixDir\n581|N|300|E', { HNO: 'x1' });
  expect(pairs.sort()).toEqual(['HNO=X1', 'POD=SuffixDir', 'PRD=PrefixDir', 'street=StreetName']);
});

test('a title is no header, and a table of roads holds no addresses', () => {
  expect(couldBeHeader(['Address points', '2026'])).toBe(false);
  expect(find('FromAddr_L|ToAddr_L|St_Name|St_PosTyp\n2|98|Elm|St').hasAddresses).toBe(false);
});

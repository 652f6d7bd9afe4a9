import { describe, expect, test } from 'vitest';
import { parseStreetLine } from './street-line.js';

/** Each row is a line, then its elements. */
const rows = (table) =>
  table
    .trim()
    .split('\n')
    .map((row) => {
      const [line, ...elements] = row.trim().split(' | ');
      return [line, Object.fromEntries(elements.map((element) => element.split('=')))];
    });

const CASES = {
  US: `
    317 and a half Oak St | HNO=317 | HNS=½ | RD=Oak | STS=Street
    317 y medio Calle Sol | HNO=317 | HNS=½ | STP=Calle | RD=Sol
    Calle Sol, Casa #9 | HNO=9 | STP=Calle | RD=Sol
    12 Elm St 3rdFloor | HNO=12 | RD=Elm | STS=Street | FLR=3
    12 Elm St 3rd house on left | HNO=12 | RD=Elm | STS=Street | LOC=3rd house on left
    12 Elm St 2da puerta a la derecha | HNO=12 | RD=Elm | STS=Street | LOC=2da puerta a la derecha
    12 Elm St Apratmant 4 | HNO=12 | RD=Elm | STS=Street | UNIT_PRETYPE=Apartment | UNIT_VALUE=4
    12 Elm St Untit 4 | HNO=12 | RD=Elm | STS=Street | UNIT_PRETYPE=Unit | UNIT_VALUE=4
    12 Elm St Apto Tres | HNO=12 | RD=Elm | STS=Street | UNIT_PRETYPE=Apartment | UNIT_VALUE=3
    12 Elm St Ste Suite 7 | HNO=12 | RD=Elm | STS=Street | UNIT_PRETYPE=Suite | UNIT_VALUE=7
    12 Elm St (bsmt) | HNO=12 | RD=Elm | STS=Street | UNIT_VALUE=Basement
    12 L'Enfant Plaza | HNO=12 | RD=L'Enfant | STS=Plaza
    194-03½ 50th Ave | HNP=194 | HNO=3 | HNS=½ | HNC=194-03½ | RD=50th | STS=Avenue
    N89 W16758 Elm Av | HNP=N89W | HNO=16758 | RD=Elm | STS=Avenue
    123-a Main St | HNO=123 | HNS=A | RD=Main | STS=Street
    123 B N Main St | HNO=123 | HNS=B | PRD=North | RD=Main | STS=Street
    Twenty Five Oak Ave | HNO=25 | RD=Oak | STS=Avenue
    Eleven Hundred Oak Ave | HNO=1100 | RD=Oak | STS=Avenue
    Twenty First St | RD=Twenty First | STS=Street
    7 Oak Ave One Hundred Second Floor | HNO=7 | RD=Oak | STS=Avenue | FLR=102
    7 Oak Ave North Tower | HNO=7 | RD=Oak | STS=Avenue | LOC=North Tower
    7 Oak Ave North Building 5 | HNO=7 | RD=Oak | STS=Avenue | POD=North | BLD=5
    7 Oak Ave N/A | HNO=7 | RD=Oak | STS=Avenue | LOC=N/A
    7 Oak Ave # 2nd fl | HNO=7 | RD=Oak | STS=Avenue | FLR=2
    7 Oak Ave # 14 - 203 | HNO=7 | RD=Oak | STS=Avenue | UNIT_VALUE=14-203
    7 Oak Ave Unit CU 1 | HNO=7 | RD=Oak | STS=Avenue | UNIT_PRETYPE=Unit | UNIT_VALUE=CU1
    7 Oak Ave (701) 555-0142 | HNO=7 | RD=Oak | STS=Avenue | LOC=(701) 555-0142
    7 Unit B Oak Ave | HNO=7 | RD=Oak | STS=Avenue | UNIT_PRETYPE=Unit | UNIT_VALUE=B
    7 Flat Rock Rd | HNO=7 | RD=Flat Rock | STS=Road
    7 E Stop 11 Rd | HNO=7 | PRD=East | RD=Stop 11 | STS=Road
    4400 East West Hwy | HNO=4400 | RD=East West | STS=Highway
    9 B St Ext | HNO=9 | RD=B | STS=Street | POM=Extension
    27 1/2 Rd | HNO=27 | RD=1/2 | STS=Road
    １２\u3000Elm  Blvd. | HNO=12 | RD=Elm | STS=Boulevard
    7 Old S Mill Rd Ext | HNO=7 | PRM=Old | PRD=South | RD=Mill | STS=Road | POM=Extension
    7 Old Mill Rd | HNO=7 | RD=Old Mill | STS=Road
    7 W St S.E. | HNO=7 | RD=W | STS=Street | POD=Southeast
    7 Elm St, N W, Ste 5 | HNO=7 | RD=Elm | STS=Street | POD=Northwest | UNIT_PRETYPE=Suite | UNIT_VALUE=5
    7 South Ave | HNO=7 | RD=South | STS=Avenue
    7 N.Lake | HNO=7 | PRD=North | RD=Lake
    7 Court St | HNO=7 | RD=Court | STS=Street
    7 W Ave K | HNO=7 | PRD=West | STP=Avenue | RD=K
    7 Avenue N | HNO=7 | STP=Avenue | RD=N
    7 Elm Ave B | HNO=7 | RD=Elm | STS=Avenue | UNIT_VALUE=B
    7 Blvd of the Allies | HNO=7 | STP=Boulevard | STPS=of the | RD=Allies
    7 Camino de la Vista | HNO=7 | STP=Camino | STPS=de la | RD=Vista
    7 Co Rd MM Lot 3 | HNO=7 | STP=County Road | RD=MM | UNIT_PRETYPE=Lot | UNIT_VALUE=3
    7 US-50 W | HNO=7 | STP=United States Highway | RD=50 | POD=West
    7 IL Rte 2 | HNO=7 | STP=Illinois Route | RD=2
    7 Old Hwy 9 Byp | HNO=7 | PRM=Old | STP=Highway | RD=9 | POM=Bypass
    7 Dixie Hwy N #4 | HNO=7 | RD=Dixie | STS=Highway | POD=North | UNIT_VALUE=4
    7 E 1200 N | HNO=7 | PRD=East | RD=1200 | POD=North
    7 Pier 39 Way | HNO=7 | RD=Pier 39 | STS=Way
    7 Ste Anne St | HNO=7 | RD=Ste Anne | STS=Street
    7 Elm St Apt E | HNO=7 | RD=Elm | STS=Street | UNIT_PRETYPE=Apartment | UNIT_VALUE=E
    Apt 4, 7 Elm St | HNO=7 | RD=Elm | STS=Street | UNIT_PRETYPE=Apartment | UNIT_VALUE=4
    7 Elm St bsmt | HNO=7 | RD=Elm | STS=Street | UNIT_VALUE=Basement
    7 Elm St Bldg C 2nd fl Rm 5 | HNO=7 | RD=Elm | STS=Street | BLD=C | FLR=2 | ROOM=5
    7 Elm St behind unit 4 | HNO=7 | RD=Elm | STS=Street | LOC=behind unit 4
    7 Elm St 3rd Fl #2 | HNO=7 | RD=Elm | STS=Street | FLR=3 | UNIT_VALUE=2
    7 Elm St PH2 | HNO=7 | RD=Elm | STS=Street | UNIT_VALUE=PH2
    7 Elm St, A 101 | HNO=7 | RD=Elm | STS=Street | UNIT_VALUE=A101
    7 Elm St 2 E | HNO=7 | RD=Elm | STS=Street | UNIT_VALUE=2E
    7 Elm St Apt-B | HNO=7 | RD=Elm | STS=Street | UNIT_PRETYPE=Apartment | UNIT_VALUE=B
    7 Elm St Unit 12 A Bldg 3 | HNO=7 | RD=Elm | STS=Street | UNIT_PRETYPE=Unit | UNIT_VALUE=12A | BLD=3
    7 Elm St Lower Level | HNO=7 | RD=Elm | STS=Street | LOC=Lower Level
    7 Elm St Ground Floor | HNO=7 | RD=Elm | STS=Street | LOC=Ground Floor
    7 - 4th St | HNO=7 | RD=4th | STS=Street
    7 ND-1804 | HNO=7 | STP=State Highway | RD=1804
    7 NE 5 | HNO=7 | PRD=Northeast | RD=5
    7 La Cañada | HNO=7 | RD=La Cañada
    7 FM Rd 1960 | HNO=7 | STP=Farm to Market Road | RD=1960
    7 County Rd 9 3/4 | HNO=7 | STP=County Road | RD=9 3/4
    7 Ave Q½ | HNO=7 | STP=Avenue | RD=Q 1/2
    7 County Road 9 B | HNO=7 | STP=County Road | RD=9 B
    7 Avenue J 8 | HNO=7 | STP=Avenue | RD=J 8
    7 Fire Lane 12 | HNO=7 | STP=Fire Lane | RD=12
    7 Elm St, door code 4471#, Apt 2 | HNO=7 | RD=Elm | STS=Street | LOC=door code 4471# | UNIT_PRETYPE=Apartment | UNIT_VALUE=2
    7 Elm St Keypad #9 | HNO=7 | RD=Elm | STS=Street | LOC=Keypad #9
    7 Elm St Unit C - 12 | HNO=7 | RD=Elm | STS=Street | UNIT_PRETYPE=Unit | UNIT_VALUE=C-12
    7 Elm St Twenty-First Floor | HNO=7 | RD=Elm | STS=Street | FLR=21
    7 Elm St Dock 4 | HNO=7 | RD=Elm | STS=Street | LOC=Dock 4
    7 Elm St Garage | HNO=7 | RD=Elm | STS=Street | LOC=Garage
    7 Elm St Trlr 9 | HNO=7 | RD=Elm | STS=Street | UNIT_PRETYPE=Trailer | UNIT_VALUE=9
    715/3 Elm St | HNO=715 | RD=Elm | STS=Street | UNIT_VALUE=3
    7 Eleven, 90 Elm St | HNO=90 | RD=Elm | STS=Street | LOC=7 Eleven
    90 Broadway, Baker Hall 310 | HNO=90 | RD=Broadway | LOC=Baker Hall 310
    Apt 9-715 Elm St | HNO=715 | RD=Elm | STS=Street | UNIT_PRETYPE=Apartment | UNIT_VALUE=9
    715 Ste 9 N Elm St | HNO=715 | PRD=North | RD=Elm | STS=Street | UNIT_PRETYPE=Suite | UNIT_VALUE=9
    715Elm St | HNO=715 | RD=Elm | STS=Street
    715 W42nd St | HNO=715 | PRD=West | RD=42nd | STS=Street
    715 Elm St#4 | HNO=715 | RD=Elm | STS=Street | UNIT_VALUE=4
    715 Elm St/Unit 4 | HNO=715 | RD=Elm | STS=Street | UNIT_PRETYPE=Unit | UNIT_VALUE=4
    S 76 W 17745 Elm Rd | HNP=S76W | HNO=17745 | RD=Elm | STS=Road
    W 5521 County Road B | HNP=W | HNO=5521 | STP=County Road | RD=B
    Ave Ponce de León #1511 | STP=Avenue | RD=Ponce de León | HNO=1511
    Calle 5 B-12 | STP=Calle | RD=5 | HNP=B | HNO=12
    Calle 5 AB-12 | STP=Calle | RD=5 | HNP=AB | HNO=12
    cc4, Calle Luna | HNP=CC | HNO=4 | STP=Calle | RD=Luna
    C/ Luna No12 | STP=Calle | RD=Luna | HNO=12
    c/o Bo Li, 7 Elm St | HNO=7 | RD=Elm | STS=Street | LOC=c/o Bo Li
    7 Elm St (Ste 9) (2nd fl) | HNO=7 | RD=Elm | STS=Street | UNIT_PRETYPE=Suite | UNIT_VALUE=9 | FLR=2
    7 (Apt 4) Elm St | HNO=7 | RD=Elm | STS=Street | UNIT_PRETYPE=Apartment | UNIT_VALUE=4
    7 Elm St (behind unit 4) | HNO=7 | RD=Elm | STS=Street | LOC=(behind unit 4)
    7 (basement) Elm St | HNO=7 | RD=Elm | STS=Street | UNIT_VALUE=Basement
    7 rear, Elm St | HNO=7 | RD=Elm | STS=Street | UNIT_VALUE=Rear
    7 Front, blue door | HNO=7 | RD=Front | LOC=blue door
    7 W 12 Mile Rd | HNO=7 | PRD=West | RD=12 Mile | STS=Road
    Carr 172 Km 7.4 | STP=Carretera | RD=172 | MP=Km 7.4
    Carr. 2, Km 14 Hm 3 | STP=Carretera | RD=2 | MP=Km 14 Hm 3
    Ten Elm Sq | HNO=10 | RD=Elm | STS=Square
    Attn: Bo Li, 7 Elm St | HNO=7 | RD=Elm | STS=Street | LOC=Attn: Bo Li
    7 Elm Hideaway | HNO=7 | RD=Elm | STS=Hideaway
    7 120th St Ct E | HNO=7 | RD=120th | STS=Street Court | POD=East
    7 Upper River Rd | HNO=7 | RD=Upper River | STS=Road
    7 Hog Back Rd | HNO=7 | RD=Hog Back | STS=Road
    7 12 Mile Rd | HNO=7 | RD=12 Mile | STS=Road
    7 Front St | HNO=7 | RD=Front | STS=Street
    7 Court St Rear | HNO=7 | RD=Court | STS=Street | UNIT_VALUE=Rear
    5th Avenue | RD=5th | STS=Avenue`,
  CA: `
    64 5ième Rue | HNO=64 | RD=5e | STS=Rue
    8 ch de l'Église O | HNO=8 | STP=Chemin | STPS=de l' | RD=Église | POD=Ouest
    12-345 Queen St W | UNIT=12 | HNO=345 | RD=Queen | STS=Street | POD=West
    12, boul. René-Lévesque E, app. 5 | HNO=12 | STP=Boulevard | RD=René-Lévesque | POD=Est | UNIT=5
    10234-104 St NW | HNO=10234 | RD=104 | STS=Street | POD=Northwest
    200-10230-142 St NW | UNIT=200 | HNO=10230 | RD=142 | STS=Street | POD=Northwest
    12-345 St Clair Ave | UNIT=12 | HNO=345 | RD=St Clair | STS=Avenue
    Bsmt-123 Main St | UNIT=Basement | HNO=123 | RD=Main | STS=Street
    PH2-45 King St | UNIT=PH2 | HNO=45 | RD=King | STS=Street
    55 ch de la Gare | HNO=55 | STP=Chemin | STPS=de la | RD=Gare
    800 Gouin O | HNO=800 | RD=Gouin | POD=Ouest
    10 12e Rue O | HNO=10 | RD=12e | STS=Rue | POD=Ouest
    1204, 999 8 St SW | UNIT=1204 | HNO=999 | RD=8 | STS=Street | POD=Southwest
    53012 Twp Rd 520 | HNO=53012 | STP=Township Road | RD=520
    77 Line 9 RR#2 | HNO=77 | STP=Line | RD=9 | LOC=RR#2
    7 Elm Crnrs | HNO=7 | RD=Elm | STS=Corners
    100 Avenue Rd | HNO=100 | RD=Avenue | STS=Road`,
  AU: `
    U3/98 Shirley St | UNIT=3 | HNO=98 | RD=Shirley | STS=Street
    Unit 3/98-100 Shirley Pde | UNIT=3 | HNO=98-100 | RD=Shirley | STS=Parade
    Level 2, Shop 4, 98B Shirley Cr | FLR=2 | UNIT=Shop 4 | HNO=98 | HNS=B | RD=Shirley | STS=Crescent
    U3 98 Shirley St Nth | UNIT=3 | HNO=98 | RD=Shirley | STS=Street | POD=North
    Suite 2 Level 3/98 Shirley St | UNIT=2 | FLR=3 | HNO=98 | RD=Shirley | STS=Street
    Unit3/98 Shirley St | UNIT=3 | HNO=98 | RD=Shirley | STS=Street
    Ground Floor, 98 Shirley St | LOC=Ground Floor | HNO=98 | RD=Shirley | STS=Street
    Lot 14 Wattle Avenue | HNO=Lot 14 | RD=Wattle | STS=Avenue
    Lot 3, 42 Wattle Mndr | UNIT=Lot 3 | HNO=42 | RD=Wattle | STS=Meander
    10 The Esplanade | HNO=10 | RD=The Esplanade`,
  DE: `
    Hauptstraße 12a | RD=Hauptstraße | HNO=12 | HNS=a
    Rose Cottage | RD=Rose Cottage`,
};

describe.each(Object.entries(CASES))('%s', (country, table) => {
  test.each(rows(table))('%s', (line, elements) => expect(parseStreetLine(line, country)).toEqual(elements));
});

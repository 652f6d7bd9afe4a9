import { rangeEndsOf } from '../../civic/number-range.js';
import type { Habits } from '../reader/habits.js';

// The types are those of AS 4590 and Australia Post, where they differ from the USPS's.
export default {
  words: {
    plainType: `Boulevard bvd,Boulevarde bvde,Chase ch,Circuit cct,Close cl,Crescent cr,Drive dve,Esplanade esp,Grove gr,Parade pde,
Promenade prom,Quay qy,Retreat rtt,Rise,Terrace tce`,
    softType: `Access accs,Alleyway alwy,Amble ambl,Anchorage ancg,Approach app,Arcade arc,Artery art,Basin basn,Block blk,
Boardwalk bwlk,Brace brce,Brae,Break brk,Bridge bdge,Broadway bdwy,Brow,Byway bywy,Causeway caus,Centre ctr,
Centreway cnwy,Circlet clt,Circus crcs,Colonnade clde,Common cmmn,Concourse con,Copse cps,Corner cnr,Corso cso,
Courtyard ctyd,Cross crss,Crossing crsg,Crossroad crd,Crossway cowy,Cruiseway cuwy,Cul-de-sac cds,Cutting cttg,
Deviation devn,Dip,Distributor dstr,Driveway drwy,Elbow elb,Entrance ent,Fairway fawy,Fire_Track ftrk,Firetrail fitr,
Follow folw,Footway ftwy,Foreshore fshr,Formation form,Front frnt,Frontage frtg,Gap,Gate gte,Gates gtes,Glade gld,
Grange gra,Ground grnd,Gully gly,Highroad hrd,Interchange intg,Intersection intn,Junction jnc,Landing ldg,Laneway lnwy,
Lees,Link,Lookout lkt,Meander mndr,Mew,Motorway mwy,Outlook otlk,Parklands pkld,Pathway phwy,Piazza piaz,Plateau plat,
Pocket pkt,Point pnt,Quad,Quadrangle qdgl,Quadrant qdrt,Quays qys,Ramble rmbl,Range rnge,Reach rch,Reserve res,Ride,
Ridgeway rgwy,Right_of_Way rowy,Ring,Riverway rvwy,Riviera rvra,Roadside rdsd,Roadway rdwy,Ronde rnde,Rosebowl rsbl,
Rotary rty,Round rnd,Service_Way swy,Shunt shun,Siding sdng,Slope slpe,Sound snd,Stairs strs,Steps stps,Strand stra,
Strip strp,Subway sbwy,Tarn,Thoroughfare thor,Tollway tlwy,Top,Tor,Towers twrs,Triangle tri,Trunkway tkwy,Villas vlls,
Wade,Walkway wkwy,Wharf whrf,Yard`,
    unitWord: 'Unit u',
    floorWord: 'Level l',
    lot: 'Lot',
  },
  shapes: {
    range: (text) => /^\d+[a-z]? ?- ?\d+[a-z]?$/i.test(text) && text.replaceAll(' ', ''),
    slashedRange(text) {
      const HNO = text.replace('/', '-');
      return text.includes('/') && rangeEndsOf({ HNO }).length > 0 && HNO;
    },
  },
  patterns: {
    unitFirst: `
    0.05 UNIT=label|unitName /                              :: 3/98 Shirley St
    0    TYPE=unitWord joined? UNIT=label /                 :: U3/98 Shirley St
    1    UNIT:label UNIT:,|and UNIT:label UNIT:,|and? UNIT:label? UNIT:,|and? UNIT:label? / :: 3,4 & 6/98 Shirley St
    1.5  UNIT=number -                                      :: 3-98 Shirley St
    0    floorWord joined? FLR=number /                     :: L3/98 Shirley St`,
    // A lot's number stays with its word, so that it can never pass for the house of that number.
    number: `
    0    HNO=range                                          :: 42A-42C Wattle St
    1.5  HNO=slashedRange                                   :: 157/161 Wattle St
    0    ( numberSign joined? HNO=number joined? HNS=suffix? ) :: Lot 31 (No. 58) Wattle St
    2    HNO=lot joined? HNO=number                         :: Lot 14 Wattle Ave`,
  },
} satisfies Habits;

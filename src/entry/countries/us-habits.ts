import { SPANISH_TYPES } from '../../civic/vocabulary/street-types.js';
import { direction } from '../../civic/vocabulary/words.js';
import { regionsOf } from '../country.js';
import type { Habits } from '../reader/habits.js';
import us from './us.js';

const STATE_CODES = regionsOf(us).map(({ code }) => code);

export default {
  words: {
    leadingType: SPANISH_TYPES,
    avenida: 'Avenida ave av',
    houseWord: 'casa',
    knownCity: 'New_York new_york_city nyc nueva_york',
    routeType: `United_States_Highway us u_s ush,Interstate i ih,Farm_to_Market fm f_m,Ranch_to_Market rm,Ranch_Road rr,
Farm_to_Market_Road fm_rd fm_road,Ranch_to_Market_Road rm_rd rm_road,Private_Road pr,Carretera carr,
Bureau_of_Indian_Affairs_Route bia bia_rte bia_route,County_State_Aid_Highway csah,Federal-Aid_Secondary_Highway fas,
National_Forest_Development_Road nfd,United_States_Forest_Service_Road usfs,State_Park_Road,State_Secondary`,
    // NENA's types of two words. The first kind is never the end of a name and a type.
    doubledType: `Avenue_Circle ave_cir,Avenue_Court ave_ct,Avenue_Loop ave_loop,Avenue_Path,Avenue_Place ave_pl,Avenue_Way ave_way,
Lane_Circle ln_cir,Lane_Court ln_ct,Lane_Road ln_rd,Street_Circle st_cir,Street_Court st_ct,Street_Loop st_loop,
Street_Path,Street_Place st_pl,Street_Way st_way,Public_Access`,
    compoundType: `Access_Road access_rd,Coast_Highway coast_hwy,Frontage_Road frontage_rd,Haul_Road haul_rd,Loop_Road loop_rd,
River_Road river_rd,Timber_Road timber_rd,Truck_Trail truck_trl,Forest_Road forest_rd,Private_Road private_rd,
County_Road county_rd,Town_Road town_rd,State_Road state_rd`,
    // Towns whose first word could be a unit.
    unitLikeTown: `Front_Royal,Lower_Brule,Lower_Burrell,Lower_Falls,Lower_Kalskag,Lower_Lake,Lower_Peach_Tree,Lower_Salem,Lower_Waterford,
Side_Lake,Upper_Arlington,Upper_Black_Eddy,Upper_Darby,Upper_Fairmount,Upper_Falls,Upper_Jay,Upper_Lake,Upper_Marlboro,
Upper_Saddle_River,Upper_Sandusky,Upper_Tract`,
    marker: 'Km,Hm,Mile mi,Milepost mp,Mile_Marker mm',
    region: `NC carolina_del_norte caroline_du_nord,SC carolina_del_sur caroline_du_sud,ND dakota_del_norte dakota_du_nord,
SD dakota_del_sur dakota_du_sud,NY nueva_york,NJ nueva_jersey,NM nuevo_méxico nouveau-mexique,NH nuevo_hampshire,
WV virginia_occidental virginie-occidentale,VA virginie,PA pensilvania pennsylvanie,LA luisiana louisiane,MO misuri,
MS misisipi,HI hawái,TX tejas,CA californie,FL floride,GA géorgie,DC distrito_de_columbia washington_dc,VI islas_vírgenes`,
  },
  shapes: {
    /** W140N, N64 W and 1S. */
    grid: (text) => /^[nsew]? ?\d+[ -]?[nsew]$/i.test(text) && text.replace(/[ -]/g, '').toUpperCase(),
    longGrid: (text) => /^[nsew] ?\d+[ -]?[nsew]$/i.test(text) && text.replace(/[ -]/g, '').toUpperCase(),
    prefix: (text) => /^[a-z]$/i.test(text) && text.toUpperCase(),
    /** Puerto Rico's blocks go on from Z with AA. */
    block: (text) => /^(?!no)[a-z]{1,2}$/i.test(text) && text.toUpperCase(),
    gridStreet: /^\d+[nsew]$/i,
    twoDigits: /^\d\d$/,
    // "ND 1804" is a state highway, but "NE 5" is a street.
    stateCode: (text) => STATE_CODES.includes(text.toUpperCase()) && !direction(text) && 'State Highway',
  },
  patterns: {
    unitFirst: `
    1.2  UNIT=unitName -                                    :: Rear-12 Elm St`,
    number: `
    0    HNP=number - HNO=number                            :: 194-03 Linden Blvd
    1.5  HNO=number / UNIT=label                            :: 418/2 Elm St
    3.3  HNP=number HNO=twoDigits                           :: 194 03 Linden Blvd
    0    HNP=grid joined -? HNO=number                      :: W140 N9700 Elm St
    0.2  HNP=longGrid HNO=number                            :: N64 W 23760 Elm St
    0.3  HNP=prefix joined -? HNO=number                    :: N4471 Elm St
    1.5  HNP=prefix HNO=number                              :: N 4471 Elm St
    3    HNP=grid spaced HNO=number                         :: 27W 140 Elm St
    1    MP=marker joined? MP=number|decimal                :: Mile 12.5 Parks Hwy`,
    street: `
    0.5  RD=name+ STS=doubledType                           :: 12 120th St Ct
    1.7  RD=name+ STS=compoundType                          :: 12 Elm Frontage Rd
    1    RD=number RD:marker STS=plainType                  :: 12 12 Mile Rd
    2.2  STP=avenida RD=name+                               :: 1250 Ave Ashford
    0.5  RD=gridStreet                                      :: 12 N 400W`,
    routeType: `
    0.1  PRM=preModifier? STP=regionName STP=highwayWord    :: 12 VT Route 100
    0.2  PRM=preModifier? STP=stateCode                     :: 12 VT-100`,
    indoors: `
    0    MP=marker joined? MP=number|decimal                :: 12 Carr 172 Km 7.4`,
    numberLast: `
    1    STP=leadingType|avenue STPS=separator? RD=name+ ,? numberSign? HNP=prefix? joined? -? HNO=number joined? HNS=suffix? :: Calle Lirio #27
    1    STP=leadingType|avenue STPS=separator? RD=name+ ,? numberSign? HNP=block joined -? HNO=number :: Calle 5 AB-12
    1    STP=leadingType|avenue STPS=separator? RD=name+ ,? houseWord numberSign? HNP=block? joined? -? HNO=number joined? HNS=suffix? :: Calle Luna Casa 40
    1    HNP=block joined -? HNO=number ,? STP=leadingType STPS=separator? RD=name+ :: AB-12 Calle 5
    0.5  STP=routeType joined? -? RD=routeNumber ,? MP=marker joined? MP=number|decimal MP=marker? MP=number? :: Carr 172 Km 7.4`,
  },
} satisfies Habits;

// The words that people use in every country, by label.
import { NAME_LIKE_TYPES, PLAIN_TYPES } from '../civic/vocabulary/street-types.js';
import { DIRECTIONS, NAME_WORDS, POST_MODIFIERS, UNIT_NAMES, UNIT_TYPES } from '../civic/vocabulary/words.js';

/** Words and phrases by label, in the format of `glossary`. */
export type Words = Record<string, string>;

export const PREPOSITIONS = 'to,of,from,by,at,in,on,behind,near,above,below,over,under,beside,opposite,past';

export const WORDS: Words = {
  direction: DIRECTIONS,
  plainType: PLAIN_TYPES,
  softType: NAME_LIKE_TYPES,
  avenue: 'Avenue ave av,Boulevard blvd',
  preModifier: 'Old,New,Upper upr uppr,Lower lwr lowr,Little,Alternate alt,Business bus,Historic,Scenic',
  postModifier: POST_MODIFIERS,
  separator: 'of_the,of,at_the,at,in_the,on_the,to_the,to,de_la,de_las,de_los,del,de,du,des',
  nameWord: NAME_WORDS,
  article: 'the',
  and: 'and &',
  half: '1/2 and_a_half and_one_half &_a_half y_medio et_demi',
  joiner: 'and &,of,de,del,du,des',

  routeType: `Highway hwy hiway,Route rte rt,Road rd,Avenue ave av,Loop,Spur,Business bus,County_Road cr c_r,
County_Highway cth,State_Route sr s_r,State_Highway sh sth,Township_Road tr`,
  highwayWord: 'Highway hwy hiway,Route rte rt',
  roadWord: 'Road rd,Lane ln,Trail trl,Parkway pkwy,Spur,Loop',
  government: 'County co cty cnty,Township twp,United_States us',
  owner: `County co cty cnty,State st,United_States us,Township twp,Interstate,Farm,Market,Ranch,Forest,Service,Fire,
Private pvt,Parish,City,Town,Provincial,Regional,Range rge rng,Concession conc,Recreational,Trunk,Indian`,

  unitWord: UNIT_TYPES,
  generalUnit: 'Apartment apt,Suite ste,Unit,Flat',
  unitName: UNIT_NAMES,
  /** The one name of a unit that seldom starts a street's, as "Upper" and "Front" do. */
  rear: 'Rear',
  numberSign: '# no number num nr núm',
  buildingWord: 'Building bldg bld édifice edificio edif immeuble',
  blockWord: 'Block blk bloc bloque',
  floorWord: 'Floor fl flr level lvl étage piso',
  floorName: 'ground,top,main,lower,upper,garden,basement,bottom,street',
  roomWord: 'Room rm pièce habitación',
  accessWord: `buzzer,buzz,bell,doorbell,intercom,gate,door,code,keypad,key_code,key_box,drop_box,lock_box,lockbox,call_box,callbox,
mailbox,mail_box,pmb,msc,parking,parking_space,parking_spot,parking_stall,stall,locker,dock,bay,entrance,entry,access,alarm,pin,
dial,ring,press,phone,tel,sonnette,timbre`,
  nearWord: 'behind,near,next,above,below,across,opposite,beside,over,under',
  noteWord: `door,back,upstairs,downstairs,rear,(,c/o,care_of,attn,attention,
urb,urbanización,barrio,bo,cond,condominio,residencial`,
  preposition: PREPOSITIONS,
  poBox: `PO_Box p_o_box pobox po_bx pob p_o_b gpo_box po_drawer post_box postal_box post_office_box locked_bag private_bag
case_postale apartado general_delivery`,
  box: 'box,bx,cp,po',
  ruralRoute: 'rr r_r hc h_c hcr rfd rmb rural_route rural_rte rural_rt star_route highway_contract',
  /** After "East" or "Rear", these say where on the premises. */
  sideWord: 'wing,tower,building,bldg,side,entrance,entry,door,end,lobby,gate,house,half,campus,annex,stairs',
  doorWord: 'puerta,entrada,casa,porte,entrée,maison',
  /** They end the name of a building or an estate. */
  siteWord:
    'apartments,apts,building,center,centre,estates,hall,house,manor,mall,park,plaza,terrace,tower,towers,village',
  notApplicable: 'n/a',
  countyWord: 'County,Parish',
  countyOf: 'condado_de,comté_de',
};

/** What people put into a field that they think they must fill. */
export const PLACEHOLDER =
  /^\(?((apt|unit|suite)\W*)?(n[./]?a|none|nil|null|no( (apt|apartment|unit|suite))?|not applicable|ninguno|no aplica|aucun|s\/o|[-./]+)\.?\)?$/i;

import { glossary } from './glossary.js';

// The suffixes and variants of USPS Publication 28, appendix C1, the one-word types of NENA's registry, and a few
// more that people type.

/** Types that are seldom the last word of a name. */
export const PLAIN_TYPES = `
Alley aly allee ally,Avenue ave av aven avenu avn avnue,Boulevard blvd boul boulv blv bvd,Circle cir circ circl crcl crcle,
Court ct crt,Crescent cres crsent crsnt,Drive dr driv drv,Expressway expy exp expr express expw expwy,
Freeway fwy freewy frway frwy,Highway hwy highwy hiway hiwy hway hgwy,Lane ln,Loop loops lp,
Parkway pkwy parkwy pkway pky py,Place pl,Road rd,Square sq sqr sqre squ,Street st str strt,Terrace ter terr,
Trail trl trails trls tr,Turnpike tpke trnpk turnpk,Way wy`;

/** Types that are often part of a name, as in "Cottage Grove". */
export const NAME_LIKE_TYPES = `
Annex anx anex annx,Arcade,Bayou byu bayoo,Beach bch,Bend bnd,Bluff blf bluf,Bluffs blfs,Bottom btm bot bottm,
Branch br brnch,Bridge brg brdge,Brook brk,Brooks brks,Burg bg,Burgs bgs,Bypass byp bypa bypas byps,Camp cp cmp,
Canyon cyn canyn cnyn,Cape cpe,Causeway cswy causwa,Center ctr cen cent centr cnter cntr,Centers ctrs,
Circles cirs,Cliff clf,Cliffs clfs,Club clb,Common cmn,Commons cmns,Corner cor,Corners cors,Course crse,Courts cts,
Cove cv,Coves cvs,Creek crk,Crest crst,Crossing xing crssng,Crossroad xrd,Crossroads xrds,Curve curv,Cutoff,Dale dl,
Dam dm,Divide dv div dvd,Drives drs,Estate est,Estates ests,Extension ext extn extnsn,Extensions exts,Fall,Falls fls,
Ferry fry frry,Field fld,Fields flds,Flat flt,Flats flts,Ford frd,Fords frds,Forest frst forests,Forge frg forg,
Forges frgs,Fork frk,Forks frks,Fort ft frt,Garden gdn gardn grden grdn,Gardens gdns grdns,
Gateway gtwy gatewy gatway gtway,Glen gln,Glens glns,Green grn,Greens grns,Grove grv grov,Groves grvs,Gulch,
Harbor hbr harb harbr hrbor,Harbors hbrs,Haven hvn,Heights hts ht,Hill hl,Hills hls,Hollow holw hllw hollows holws,
Inlet inlt,Island is islnd,Islands iss islnds,Isle isles,Junction jct jction jctn junctn juncton,Junctions jcts jctns,
Key ky,Keys kys,Knoll knl knol,Knolls knls,Lake lk,Lakes lks,Land,Landing lndg lndng,Light lgt,Lights lgts,Loaf lf,
Lock lck,Locks lcks,Lodge ldg ldge lodg,Mall,Manor mnr,Manors mnrs,Meadow mdw,Meadows mdws medows,Mews,Mill ml,
Mills mls,Mission msn missn mssn,Motorway mtwy,Mount mt mnt,Mountain mtn mntain mntn mountin mtin,Mountains mtns mntns,
Neck nck,Orchard orch orchrd,Oval ovl,Overlook,Overpass opas,Park prk,Parks,Parkways pkwys,Pass,Passage psge,Path paths,
Pike pikes,Pine pne,Pines pnes,Plain pln,Plains plns,Plaza plz plza,Point pt,Points pts,Port prt,Ports prts,
Prairie pr prr,Radial radl rad radiel,Ramp,Ranch rnch ranches rnchs,Rapid rpd,Rapids rpds,Rest rst,Ridge rdg rdge,
Ridges rdgs,River riv rvr rivr,Roads rds,Route rte rt,Row,Rue,Run,Shoal shl,Shoals shls,Shore shr shoar,
Shores shrs shoars,Skyway skwy,Spring spg spng sprng,Springs spgs spngs sprngs,Spur,Spurs,Squares sqs sqrs,
Station sta statn stn,Stravenue stra strav straven stravn strvn strvnue,Stream strm streme,Streets sts,Strip,
Summit smt sumit sumitt,Throughway trwy,Thruway,Trace trce traces,Track trak tracks trk trks,Trafficway trfy,
Trailer trlr trlrs,Tunnel tunl tunel tunls tunnels tunnl,Underpass upas,Union un,Unions uns,Valley vly vally vlly,
Valleys vlys,Viaduct via vdct viadct,View vw,Views vws,Village vlg vill villag villg villiage,Villages vlgs,Ville vl,
Vista vis vist vst vsta,Walk,Walks,Wall,Ways,Well wl,Wells wls,
Abbey,Access,Acres,Airport,Alcove,Alle,Approach,Arch,Bank,Bay,Bayway,Beltway,Boardwalk,Cartway,Channel,Chase,Circuit,
Circus,Close,Cluster,Concourse,Connect,Connector,Corridor,Cours,Cross,Crossings,Crossover,Crossway,Cutting,Dell,Dock,Down,
Downs,Draw,Drift,Driveway,Dugway,Echo,Edge,End,Entrance,Entry,Esplanade,Exchange,Exit,Fare,Farm,Flowage,Flyway,Front,
Gables,Garth,Gate,Gates,Glade,Gorge,Grade,Greenway,Harbour,Heath,Hideaway,Horn,Horseshoe,Interval,J-Turn,Keep,Lair,
Lateral,Ledge,Line,Lookout,Market,Narrows,Nook,Oaks,Ovi,Parke,Pathway,Piazza,Platz,Pointe,Promenade,Quarter,Quay,Rancho,
Reach,Retreat,Rise,Round,Runne,Runway,Sideroad,Skies,Slip,Strand,Strasse,Taxiway,Terminal,Tern,Tollway,Townline,
Triangle,Turn,Uunye,Vale,Villa,Vog,Waddy,Weeg,Woods,Wye,Wynd,Arc,Centre`;

/** Types that stand before the name, in the US. */
export const SPANISH_TYPES = `Avenida avda,Calle cll c/,Callejón,Calzada,Camino cam,Carretera carr,Chemin,Círculo,Corso,Corte,Lugar,Paseo pso,
Placita,Rue,Vereda,Via`;

export const streetType = glossary(`${PLAIN_TYPES},${NAME_LIKE_TYPES}`);

/** Canada Post's. */
export const FRENCH_TYPES = `Allée,Autoroute aut,Avenue av ave,Boulevard boul bd blvd,Carré car,Carrefour carref,Cercle,Chemin ch,Côte,Cour,
Cours,Croissant crois,Échangeur éch,Île,Impasse imp,Montée,Parc,Passage,Place pl,Promenade prom,Quai,Rang,
Rond-point rdpt,Route rte,Rue,Ruelle rle,Sentier sent,Terrasse tsse,Voie`;

export const FRENCH_DIRECTIONS = 'Nord n,Sud s,Est e,Ouest o,Nord-Est ne,Nord-Ouest no,Sud-Est se,Sud-Ouest so';

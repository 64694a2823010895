// The words by which people name their columns. A word counts only whole: "Temple" is no temperature.

const anyOf = (words: string) => new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);

/** Where two words run together, as in PRODUCTCODE or Artikelnummer. */
const JOINT =
  /(?<=\b(product|item|artikel|store|shop|station|order|invoice|customer|quantity|units|price))(?=(id|no|nr|code|key|name|number|nummer|line|ordered|sold|each)+\b)/g;

/** A name's words, in small letters without accents: `UnitPrice_2` has unit, price and 2. */
export const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(JOINT, ' ')
    .match(/\p{L}+|\d+/gu) ?? [];

export const DATE_PART = anyOf(`
  year yr quarter qtr season month mnth week wk weekday weekend day dow dayof(week|month|year)
  weekofyear hour hr minute time date period jahr monat woche kw wochentag`);

export const FLAG = anyOf(`
  is has flag holidays? (state|school|public)holiday promo\\w* onpromotion deal feat featured?
  display events? open closed workingday working functioning campaign advert\\w* coupon snap
  feiertag ferien aktion geschlossen ferie festivo`);

export const PRICE = anyOf(
  `\\w*prices? pricing \\w*preis prix precio prezzo preco prijs discount markdown\\d* rabatt`,
);

export const WEATHER = anyOf(`
  weather\\w* a?temp temperatur[ea]? t(max|min|avg) rain rainfall precip\\w* prcp snow snowfall wind
  windspeed hum humidity clouds? cloudcover sunshine visibility dew dewpoint solar radiation pressure
  wetter regen niederschlag pluie lluvia`);

export const IN_STOCK = anyOf('instock available availability');

export const MONEY = anyOf(`
  revenue turnover money profit margin income costs? cogs tax vat spend tip dollars? betrag`);

/** Numbers that stand beside sales in an export, and are neither demand nor known in advance. */
export const OTHER_MEASURE = anyOf(`
  stock stockout oos inventory onhand hand bestand estoque forecast predicted prediction lag capacity budget
  returns? returned refunds? cancell?ed waste cpi unemployment gdp population rate ratio share rating
  age distance lat latitude lon lng longitude`);

export const PRODUCT = anyOf(`
  items? lineitem products? article sku stockcode part material upc ean gtin barcode plu meal dish menu
  description artikel produkt produit producto articulo prodotto`);

export const GROUP = anyOf('family category cat dept department brand type group class line');

/** Where stock is held, and so ordered for. */
export const SITE = anyOf(`
  store shop branch outlet warehouse whse site location depot cent(er|re) restaurant filiale magasin tienda`);

export const AREA = anyOf('region country state city market station channel');

export const RECEIPT = anyOf(
  'invoice receipt ticket transaction order bill basket bon beleg rechnung',
);

/** Who bought and how they paid, which does not change what to stock. */
export const BUYER = anyOf(
  'customer client member user gender cashier staff payment cash card kunde',
);

export const ID = anyOf('id code no nr nbr num number nummer index idx key sku zip');

/** Words for demand, from the least sure to the surest. */
export const DEMAND = [
  anyOf('y n value target amount count cnt anzahl total customers transactions'),
  anyOf(`
    orders cases fae?lle rentals rented rides trips visitors visits passengers bookings calls admissions
    patients consumption usage shipments`),
  anyOf('sales? umsatz ventes ventas vendas? vendite verkoop'),
  anyOf(
    'units quantity quantities qty volume pieces pcs menge stue?ck quantite cantidad quantita aantal',
  ),
  anyOf('sold demand move verkauft absatz nachfrage demanda demande vendus vendid[ao]s'),
];

/** Words that only qualify another, as in "max wind speed (m/s)". */
export const QUALIFIER = anyOf(`
  of the in on out for per all main iso name type level point speed max min mean avg average high low feels like
  deg mm cm km kmh mph pct percent hours unit base list sell selling shelf retail regular checkout net gross
  competitor fuel school state public day each ordered daily weekly monthly eur usd gbp num number code index`);

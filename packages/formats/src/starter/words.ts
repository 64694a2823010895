// The words by which people name their columns. A word counts only whole: "Temple" is no temperature.

const anyOf = (words: string) => new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);

/** Where two words run together, as in PRODUCTCODE or Artikelnummer. */
const JOINT =
  /(?<=\b(product|item|artikel|store|shop|station|order|invoice|customer|quantity|units|price))(?=(id|no|nr|code|key|name|number|nummer|bezeichnung|line|ordered|sold|each)+\b)/g;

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

export const STOCK = anyOf(
  'stock inventory onhand hand soh balance \\w*bestand estoque existencias',
);

/** Words that say when a stock was counted. */
export const OPENING = anyOf('opening open initial start starting begin beginning');
export const CLOSING = anyOf('closing close final end ending after remaining left current running');

export const OUT_OF_STOCK =
  /\b((out ?of|without|zero|no) ?stock|stock ?outs?|sold ?out|oos|ausverkauft|rupture)\b/;

/** What leaves a store to meet demand, and what changes its stock in other ways. */
export const OUTFLOW = anyOf('distributed dispensed issued consumed');
export const OTHER_FLOW = anyOf(`
  received purchased inbound adjustments? adjusted loss losses expired damaged transfers? transferred`);

/** A figure that is worked out from the demand of several periods. */
export const DERIVED = anyOf('average avg mean moving rolling cumulative cum running ytd mtd');

export const FACTOR =
  /\b(conversion|factor|faktor|multiplier|(pack|case) ?size|(units|qty|pcs) per (pack|case|box|carton|unit|uom))\b/;

/** Numbers that stand beside sales in an export, and are neither demand nor known in advance. */
export const OTHER_MEASURE = anyOf(`
  stock stockout oos inventory onhand hand bestand estoque forecast predicted prediction lag capacity budget
  returns? returned refunds? cancell?ed waste cpi unemployment gdp population rate ratio share rating
  age distance lat latitude lon lng longitude`);

export const PRODUCT = anyOf(`
  items? lineitem products? article sku stockcode part material upc ean gtin barcode plu meal dish menu
  description artikel produkt produit producto articulo prodotto produto artigo articolo drug medicine
  commodity asin isbn ndc bezeichnung designation`);

export const GROUP = anyOf('family category cat dept department brand type group class line');

/** Where stock is held, and so ordered for. */
export const SITE = anyOf(`
  store shop branch outlet warehouse whse site location depot cent(er|re) restaurant filiale magasin tienda
  facility hospital clinic pharmacy lager loja negozio winkel sucursal almacen`);

export const AREA = anyOf(
  'region country state city market station channel district county province town area zone bundesland',
);

/** Words in the names of places, as in "North" or "High Street". */
export const PLACE = anyOf(
  '(north|south|east|west)(ern|east|west)? central downtown uptown airport mall street road online',
);

/** Who made or sent the goods. Their sites hold no stock of ours. */
export const MAKER = anyOf(`
  manufactur\\w+ mfg maker factory production supplier vendor origin producer carrier hersteller lieferant fournisseur proveedor`);

/** Where goods went, which is not where they were held. */
export const DESTINATION = anyOf('to destination dest');

export const STATUS = anyOf('status statut stato stage');

/** Headings of the column that says what a line records. */
export const LINE_TYPE = anyOf(`
  type typ tipo kind art belegart bewegungsart movement mvt direction operation action reason transaction document`);

export const RECEIPT = anyOf(
  'invoice receipt ticket transaction order bill basket bon beleg rechnung voucher document doc',
);

/** Who bought and how they paid, which does not change what to stock. */
export const BUYER = anyOf(
  'customer client member user gender cashier staff payment cash card kunde',
);

export const ID = anyOf('id code no nr nbr num number nummer index idx key sku zip ref reference');

/** Words that make a column of products one of codes. */
export const CODE = anyOf('sku stockcode upc ean gtin barcode plu asin isbn ndc');

export const QUANTITY = anyOf(
  'units quantity quantities qty volume pieces pcs menge stue?ck quantite cantidad quantita aantal',
);

/** Words for demand, from the least sure to the surest. */
export const DEMAND = [
  anyOf('y n value target amount count cnt anzahl total customers transactions'),
  anyOf(`
    orders cases fae?lle rentals rented rides trips visitors visits passengers bookings calls admissions
    patients consumption usage used shipments`),
  anyOf('sales? umsatz ventes ventas vendas? vendite verkoop'),
  QUANTITY,
  anyOf(`
    sold demand move verkauft absatz nachfrage demanda demande vendus vendid[ao]s distributed dispensed
    issued consumed`),
];

/** Words that only qualify another, as in "max wind speed (m/s)". */
export const QUALIFIER = anyOf(`
  of the in on out for per all main iso name type level point speed max min mean avg average high low feels like
  deg mm cm km kmh mph pct percent hours unit base list sell selling shelf retail regular checkout net gross
  competitor fuel school state public day each ordered daily weekly monthly eur usd gbp num number code index`);

const phrase = (words: string) =>
  new RegExp(`\\b(${words.trim().split(/\s+/).join('|').replaceAll('_', ' ?')})\\b`);

/** What a status or a type says of a line. The first that fits holds: a "purchase return" is a move. */
export const LINE_KINDS = {
  void: phrase(`
    draft cancel\\w* void\\w* deleted rejected declined failed abandoned quot(e|ation) estimate pro_forma
    storniert entwurf angebot annul\\w+ anulad[ao] brouillon devis borrador geannuleerd`),
  move: phrase(`
    purchase_(receipt|invoice|order|return) (supplier|vendor)_\\w+ to_(supplier|vendor) transfer\\w* adjust\\w* reconcil\\w+ stock_take
    count opening scrap\\w* write_off waste damaged? expired restock\\w* grn wareneingang umlagerung inventur`),
  return: phrase(`
    credit_(note|memo) return\\w* refund\\w* reversal rma storno gutschrift retoure? avoir devolucion
    nota_(de|di)_credito`),
  sale: new RegExp(
    `${phrase('sales? sold invoice inv issued? outbound outgoing consum\\w+ dispensed? verkauf rechnung \\w*ausgang abgang vente facture sortie venta factura salida').source}|^((stock|goods) )?out$`,
  ),
  /** A credit note beside invoices, and otherwise a way to pay. */
  credit: /^(credit|cr|crn|cn)$/,
  /** To a customer, or from a supplier. */
  delivery: phrase('deliver(y|ies) shipment dispatch lieferung livraison'),
  /** From a supplier, unless it is the customer's. */
  inflow: new RegExp(
    `${phrase('purchases? receipts? received? inbound incoming einkauf eingang zugang achat entree compra entrada').source}|^((stock|goods) )?in$`,
  ),
};

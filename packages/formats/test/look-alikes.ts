// Small made-up tables in the layouts of well-known public exports.
import { csv, days } from './tables.js';

let state = 1;
/** Park and Miller's generator, so that the tables are the same in every run. */
const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
const whole = (least: number, most: number) => least + Math.floor(uniform() * (most - least + 1));
const pick = <T>(list: readonly T[]) => list[whole(0, list.length - 1)];
const money = (least: number, most: number) => (whole(100 * least, 100 * most) / 100).toFixed(2);
const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const dayFirst = (date: string, mark: string) => date.split('-').reverse().join(mark);
const american = (date: string) => `${+date.slice(5, 7)}/${+date.slice(8)}/${date.slice(0, 4)}`;
const clock = (minutes: number) => new Date(minutes * 6e4).toISOString().slice(11, 16);
const DAYS = days('2025-01-06', 28);

/** A table, and the sum of the numbers that were passed through `sold` while it was made. */
function table(header: string, rows: (sold: (units: number) => number) => unknown[][]) {
  let total = 0;
  const text = csv([[header], ...rows((units) => ((total += units), units))]);
  return { text, total };
}

/** The date, minute and receipt of each line of a till, which is closed on one day. */
const till = () =>
  DAYS.toSpliced(9, 1).flatMap((date, d) =>
    range(8).flatMap((k) => {
      const minute = 480 + 60 * k + whole(0, 59);
      return range(whole(1, 2)).map(() => ({
        date,
        time: clock(minute),
        receipt: 5000 + 8 * d + k,
      }));
    }),
  );

export const lookAlikes = {
  m5: table(
    `id,item_id,dept_id,cat_id,store_id,state_id,${range(28).map((t) => `d_${t + 1}`)}`,
    (sold) =>
      ['CA_1', 'CA_2', 'TX_1'].flatMap((store) =>
        ['FOODS_1_001', 'FOODS_1_002', 'HOBBIES_2_001'].map((item) => [
          `${item}_${store}`,
          item,
          item.slice(0, -4),
          item.split('_')[0],
          store,
          store.slice(0, 2),
          ...range(28).map(() => sold(whole(0, 3))),
        ]),
      ),
  ),
  rossmann: table(
    'Store,DayOfWeek,Date,Sales,Customers,Open,Promo,StateHoliday,SchoolHoliday',
    (sold) =>
      DAYS.toReversed().flatMap((date, t) =>
        range(60).map((store) => {
          const open = Number(t % 7 > 0);
          return [
            store + 1,
            7 - (t % 7),
            date,
            sold(open * whole(3000, 9000)),
            open * whole(300, 900),
            open,
            t % 2,
            t === 5 ? 'a' : 0,
            Number(t < 9),
          ];
        }),
      ),
  ),
  favorita: table('id,date,store_nbr,item_nbr,unit_sales,onpromotion', (sold) =>
    DAYS.flatMap((date, t) =>
      range(12)
        .filter((k) => k < 2 || uniform() < 0.6)
        .map((k) => [date, k, t]),
    ).map(([date, k, t], id) => [
      id,
      date,
      1 + (+k % 3),
      103665 + Math.floor(+k / 3),
      id === 50 ? -1 : sold(whole(1, 9)),
      +t < 5 ? '' : pick(['True', 'False']),
    ]),
  ),
  walmart: table(
    'Store,Date,Weekly_Sales,Holiday_Flag,Temperature,Fuel_Price,CPI,Unemployment',
    (sold) =>
      range(3).flatMap((store) =>
        days('2010-02-05', 28, 7).map((date, t) => [
          store + 1,
          dayFirst(date, '-'),
          sold(+money(1e6, 2e6)),
          Number(t === 1),
          money(20, 90),
          money(2, 4),
          money(210, 220),
          money(7, 9),
        ]),
      ),
  ),
  meals: table(
    'id,week,center_id,meal_id,checkout_price,base_price,emailer_for_promotion,homepage_featured,num_orders',
    (sold) =>
      range(28).flatMap((week) =>
        range(6).map((k) => [
          1e6 + whole(0, 4e5),
          week + 1,
          50 + (k % 2),
          1880 + (k >> 1),
          money(130, 150),
          money(150, 160),
          whole(0, 1),
          whole(0, 1),
          sold(whole(13, 400)),
        ]),
      ),
  ),
  inventory: table(
    'Date,Store ID,Product ID,Category,Inventory Level,Units Sold,Units Ordered,Demand Forecast,Price,Discount,Weather Condition,In Stock',
    (sold) =>
      DAYS.flatMap((date) =>
        range(4).map((k) => [
          date,
          `S${k % 2}`,
          `P${k >> 1}`,
          pick(['Toys', 'Food']),
          whole(50, 500),
          sold(whole(0, 200)),
          whole(20, 200),
          money(0, 200),
          money(10, 99),
          5 * whole(0, 4),
          pick(['Rainy', 'Sunny']),
          pick([true, true, false]),
        ]),
      ),
  ),
  onlineRetail: table(
    'InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID,Country',
    (sold) =>
      till().flatMap(({ date, time, receipt }, i) => {
        const [code, units] = [whole(0, 79), whole(2, 12)];
        const line = (invoice, quantity: number) => [
          invoice,
          `${85000 + code}A`,
          i % 50 ? `MUG ${code}` : '',
          sold(quantity),
          `${american(date)} ${time}`,
          money(1, 9),
          i % 9 ? whole(12e3, 18e3) : '',
          pick(['France', 'EIRE']),
        ];
        return i % 40 === 39
          ? [line(receipt, units), line(`C${receipt}`, -1)]
          : [line(receipt, units)];
      }),
  ),
  bakeryTill: table('Date,Time,Transaction,Item', (sold) =>
    till().map(({ date, time, receipt }) => [
      date,
      `${time}:${10 * sold(1)}`,
      receipt,
      pick(['Bread', 'Coffee', 'Jam']),
    ]),
  ),
  frenchBakery: table(',date,time,ticket_number,article,Quantity,unit_price', (sold) =>
    till().map(({ date, time, receipt }, i) => [
      i,
      date,
      time,
      `${receipt}.0`,
      pick(['BAGUETTE', 'CROISSANT']),
      `${sold(whole(1, 4))}.0`,
      '"0,90 €"',
    ]),
  ),
  coffeeMachine: table('date,datetime,cash_type,card,money,coffee_name', (sold) =>
    till().map(({ date, time }) => [
      date,
      `${date} ${time}:${10 * sold(1)}.520`,
      pick(['card', 'cash']),
      `ANON-${whole(1, 40)}`,
      money(25, 40),
      pick(['Latte', 'Cocoa']),
    ]),
  ),
  superstore: table(
    'Row ID,Order ID,Order Date,Ship Date,Customer Name,Region,Category,Product Name,Sales,Quantity,Discount,Profit',
    (sold) =>
      till().map(({ date, receipt }, i) => [
        i + 1,
        `CA-${receipt}`,
        american(date),
        '3/1/2025',
        pick(['Ann', 'Bo']),
        pick(['East', 'West']),
        'Furniture',
        pick(['Desk', 'Lamp']),
        money(5, 900),
        sold(whole(1, 9)),
        0.2,
        money(-50, 50),
      ]),
  ),
  bikeHours: table(
    'instant,dteday,season,yr,mnth,hr,holiday,weekday,workingday,weathersit,temp,atemp,hum,windspeed,casual,registered,cnt',
    (sold) =>
      range(24 * 7).map((t) => {
        const [casual, registered, day] = [
          sold(whole(0, 50)),
          sold(whole(0, 300)),
          Math.floor(t / 24),
        ];
        return [
          t + 1,
          DAYS[day],
          1,
          0,
          1,
          t % 24,
          Number(day === 0),
          day,
          Number(day < 5),
          whole(1, 3),
          ...range(4).map(() => money(0, 1)),
          casual,
          registered,
          casual + registered,
        ];
      }),
  ),
  bikeSeoul: table(
    'Date,Rented Bike Count,Hour,Temperature(°C),Humidity(%),Visibility (10m),Rainfall(mm),Seasons,Holiday,Functioning Day',
    (sold) =>
      range(24 * 10).map((t) => [
        dayFirst(DAYS[Math.floor(t / 24)], '/'),
        sold(whole(0, 900)),
        t % 24,
        money(-9, 9),
        whole(20, 90),
        whole(200, 2000),
        whole(0, 3),
        'Winter',
        t < 24 ? 'Holiday' : 'No Holiday',
        t > 200 ? 'No' : 'Yes',
      ]),
  ),
  warehouses: table(
    'YEAR,MONTH,SUPPLIER,ITEM CODE,ITEM DESCRIPTION,ITEM TYPE,RETAIL SALES,RETAIL TRANSFERS',
    (sold) =>
      range(28).flatMap((t) =>
        range(3).map((k) => [
          2020 + Math.floor(t / 12),
          1 + (t % 12),
          'ACME',
          100 + k,
          `WINE ${k}`,
          'WINE',
          sold(whole(0, 40)),
          whole(0, 40),
        ]),
      ),
  ),
  pivot: table(`Sum of Qty,Column Labels\nRow Labels,${DAYS.map(american)},Grand Total`, (sold) => [
    ...['Rain jacket', 'Scarf'].map((item) => [
      item,
      ...range(28).map((t) => (t % 5 === 1 ? '' : sold(whole(5, 20)))),
      300,
    ]),
    ['Grand Total', ...range(29).map(() => 30)],
  ]),
  measures: table('date,store,measure,value', (sold) =>
    DAYS.flatMap((date) =>
      ['north', 'south'].flatMap((store) => [
        [date, store, 'Sales', sold(whole(0, 50))],
        [date, store, 'Footfall', whole(90, 200)],
      ]),
    ),
  ),
};

/** Every row type, range, bound type and marker, in the free format. */
export const everything = `* A comment
NAME every thing
OBJSENSE
    MAX
ROWS
 N profit
 N spare
 L under
 G over
 E up
 E down
COLUMNS
 a profit 1 under 2
 a spare 9
 M 'MARKER' 'INTORG'
 b profit 1.5D+1 over 1
 c up 1
 M 'MARKER' 'INTEND'
 d down -1 up .5
 e under 1
 f under 1
 g under 1
 h under 1
 __proto__ under 1
RHS
 rhs profit -7 under 10
 rhs over 2 up 3
 rhs down 4
RANGES
 rng under 4 over -5
 rng up 1 down -1
BOUNDS
 UP bnd a 4
 LO bnd a -1
 PL bnd b
 FR bnd d
 FX bnd e 2.5
 MI bnd f
 UP bnd f 1e30
 BV bnd g
 LI bnd h 2
 UI bnd h 6
 UP bnd __proto__ -3
ENDATA
`;

/** A newsvendor: buy at 1, then sell at 3 up to the demand. */
export const core = `NAME news
ROWS
 N cost
 L shelf
 L stock
 L demand
COLUMNS
 buy cost 1 shelf 1
 buy stock -1
 sell cost -3 stock 1
 sell demand 1
RHS
 rhs shelf 100 demand 20
ENDATA
`;

export const time = `TIME news
PERIODS
 buy shelf one
 sell stock two
ENDATA
`;

export const stoch = (body) => `STOCH news\n${body}\nENDATA\n`;

export const demands = `INDEP DISCRETE
 rhs demand 10 two 0.25
 rhs demand 30 two 0.5
 rhs demand 70 two 0.25`;

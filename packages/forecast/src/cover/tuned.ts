/** The tuned numbers of the forecast of a cover. `pnpm bench ablation` changes each in turn. */
export const TUNED = {
  /** What each mean forgets in a period: from all the past, down to the last three rows or so. */
  rates: [0.002, 0.025, 0.12, 0.35],
  /** The odds on each mean before any cover is seen, and last those on the one-period forecast. */
  priors: [4, 8, 2, 0.4, 0.5],
  /** Each mean is drawn towards the longest by this many lumps of demand. */
  lumps: 0.5,
  /** A column's own season is half believed after this many lumps. */
  seasonLumps: 10,
  /** The means' losses fade over some 100 rows, so that the blend can change its mind. */
  lossFading: 0.01,
  /** A mean is scored as if this share of the demand higher, so that no sale is impossible. */
  cushion: 0.1,
  /** The sizes of errors fade over some 200 rows: a lump that came once can come again. */
  errorFading: 0.005,
  /** An error counts for at most this many times the largest before it. Once may be a one-off. */
  record: 3,
  /** While a level is in doubt, most of an error is the level's. This share of the value may be luck. */
  doubtedLuck: 1 / 3,
  /** A level is first taken to drift by this share of a period's relative variance, up to the next. */
  drift: 0.25,
  mostDrift: 0.7,
  /** That first guess counts for this many covers in which drift was all the error. */
  driftEvidence: 6,
  /** In variances, the most that one cover's error adds to the drift, where errors are normal. */
  loudest: 4,
  /** A run of sales with less than this chance is a launch or a return, and the means start again. */
  launch: 0.001,
};

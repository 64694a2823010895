/**
 * The known column that holds what a catalogue's items share. It is an exposure: the forecast is
 * multiplied by it as it stands, and everything else is learnt on top of it.
 */
export const SHARED_INDEX = 'pool:index';

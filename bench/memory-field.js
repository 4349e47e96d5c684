// The field of the memory benchmark: a term of time plus a term of place, both exact in float32.
export const SHAPE = [1040, 720, 1440];
export const CHUNKS = [10, 360, 360];

export const timeTerm = (time) => time / 64;
export const placeTerm = (lat, lon) => 250 + lat / 16 + lon / 128;

export const timeMean = (lat, lon) => placeTerm(lat, lon) + timeTerm((SHAPE[0] - 1) / 2);

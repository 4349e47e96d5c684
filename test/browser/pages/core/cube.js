export const [TIMES, LATS, LONS] = [24, 40, 50];

export const valueAt = (time, lat, lon) => ((time * 37 + lat * 101 + lon * 13) % 257) / 32 - 3;

export const range = (length, make) => Array.from({ length }, (_, i) => make(i));

// The arrays that every snippet can use, beside all the exports of 'dimwise'.
import { array, type NamedArray, zeros } from 'dimwise';

export const t = zeros({
  dims: ['time', 'lat', 'lon'],
  coords: { time: [2020, 2021], lat: [10, 20, 30], lon: [1, 2, 3, 4] },
});
export const map: NamedArray<['lat', 'lon']> = t.mean('time');
export const rain = zeros({
  dims: ['year', 'city'],
  coords: { year: [2020, 2021], city: ['Oslo', 'Lima', 'Pune'] },
});
export const high = t.assignCoords({ height: 2 });
export const p = array([0, 1], { dims: ['p'] });
export const words = array(['a', 'b'], { dims: ['p'] });
export const days = array([new Date(0), new Date(864e5)], { dims: ['p'] });
export const daily = array([1, 2], { dims: ['day'], coords: { day: days.toArray() } });

export const flag = Boolean(1);
export const someName = String('lat');
export const latOrLon = flag ? 'lat' : 'lon';
export const someDims: ('lat' | 'lon')[] = ['lat'];
export const wide: NamedArray = t;

import { expectType } from 'tsd';
import { coords, dims, type Is, map, p, t } from './support.js';

expectType<Is<['lon', 'lat', 'time']>>(dims(t.transpose()));
expectType<Is<['lat', 'time', 'lon']>>(dims(t.transpose(['lat', 'time', 'lon'])));
expectType<Is<['lon', 'lat', 'time']>>(dims(t.transpose([2, -2, 0])));
expectType<Is<['lon', 'time', 'lat']>>(dims(t.transpose(['lon', '...'])));
expectType<Is<['lat', 'lon', 'time']>>(dims(t.transpose(['...', 0])));
expectType<Is<['time', 'y', 'lon']>>(dims(t.rename({ lat: 'y' })));
expectType<Is<{ time: number; y: number; lon: number }>>(coords(t.rename({ lat: 'y' })));
expectType<Is<['time', 'lon', 'lat']>>(dims(t.rename({ lat: 'lon', lon: 'lat' })));
expectType<Is<{ year: number; lat: number; lon: number }>>(
  coords(t.isel({ time: 0 }).rename({ time: 'year' })),
);
expectType<Is<['z', 'lat', 'lon']>>(dims(map.expandDims('z')));
expectType<Is<{ run: 'a' | 'b' }>>(coords(p.expandDims({ run: ['a', 'b'] })));
expectType<Is<{ p: 'a' | 'b'; height: number }>>(
  coords(p.assignCoords({ p: ['a', 'b'], height: 2 })),
);
expectType<Is<{ time: number }>>(coords(t.dropCoords(['lat', 'lon'])));
expectType<Is<['lat', 'lon', 'time']>>(dims(t.expectDims(['lat', 'lon', 'time'])));

// @ts-expect-error leaves one out
t.transpose(['lon', 'lat']);
// @ts-expect-error a name twice
t.transpose(['lon', 'lat', 'lat']);
// @ts-expect-error names and numbers
t.transpose(['lon', 0, 1]);
// @ts-expect-error no such position
t.transpose([0, 1, 3]);
// @ts-expect-error two ellipses
t.transpose(['...', 'lat', '...']);
// @ts-expect-error a misspelt dim
t.rename({ latt: 'y' });
// @ts-expect-error the name is taken
t.rename({ lat: 'lon' });
// @ts-expect-error one name twice
t.rename({ lat: 'y', lon: 'y' });
// @ts-expect-error the name is taken
t.expandDims('lat');
// @ts-expect-error the name is taken
t.expandDims({ lat: 2 });
// @ts-expect-error labels for no dim
t.assignCoords({ latt: [1, 2, 3] });
// @ts-expect-error an unknown coordinate
t.dropCoords('height');

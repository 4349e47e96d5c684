import { expectType } from 'tsd';
import { curve, metres, noisy, plane, track } from './physics-support.js';
import { dims, type Is, p } from './support.js';

expectType<Is<['lat', 'lon']>>(dims(metres.isel({ time: 0 })));
// @ts-expect-error the dims don't allow it
metres.isel({ tim: 0 });
expectType<Is<['lat', 'lon']>>(dims(metres.at(0)));
// @ts-expect-error the dims don't allow it
metres.at(0, 0, 0, 0);
expectType<Is<['lat', 'lon']>>(dims(metres.sel({ time: 2020 })));
// @ts-expect-error the dims don't allow it
metres.sel({ tim: 2020 });
expectType<Is<['lat', 'lon']>>(dims(metres.loc(2020)));
// @ts-expect-error the dims don't allow it
metres.loc(1, 1, 1, 1);
expectType<Is<['lat', 'lon']>>(dims(metres.squeeze('time')));
// @ts-expect-error the dims don't allow it
metres.squeeze('tim');
expectType<Is<['lon', 'time', 'lat']>>(dims(metres.transpose(['lon', '...'])));
// @ts-expect-error the dims don't allow it
metres.transpose(['lon', 'lat']);
expectType<Is<['lat', 'lon', 'time']>>(dims(metres.expectDims(['lat', 'lon', 'time'])));
// @ts-expect-error the dims don't allow it
metres.expectDims(['lat', 'lon', 'tim']);
expectType<Is<['time', 'y', 'lon']>>(dims(metres.rename({ lat: 'y' })));
// @ts-expect-error the dims don't allow it
metres.rename({ lat: 'lon' });

expectType<Is<['lat', 'lon']>>(dims(noisy.isel({ time: 0 })));
// @ts-expect-error the dims don't allow it
noisy.isel({ tim: 0 });
expectType<Is<['lat', 'lon']>>(dims(noisy.at(0)));
// @ts-expect-error the dims don't allow it
noisy.at(0, 0, 0, 0);
expectType<Is<['lat', 'lon']>>(dims(noisy.sel({ time: 2020 })));
// @ts-expect-error the dims don't allow it
noisy.sel({ tim: 2020 });
expectType<Is<['lat', 'lon']>>(dims(noisy.loc(2020)));
// @ts-expect-error the dims don't allow it
noisy.loc(1, 1, 1, 1);
expectType<Is<['lat', 'lon']>>(dims(noisy.squeeze('time')));
// @ts-expect-error the dims don't allow it
noisy.squeeze('tim');
expectType<Is<['lon', 'time', 'lat']>>(dims(noisy.transpose(['lon', '...'])));
// @ts-expect-error the dims don't allow it
noisy.transpose(['lon', 'lat']);
expectType<Is<['lat', 'lon', 'time']>>(dims(noisy.expectDims(['lat', 'lon', 'time'])));
// @ts-expect-error the dims don't allow it
noisy.expectDims(['lat', 'lon', 'tim']);
expectType<Is<['time', 'y', 'lon']>>(dims(noisy.rename({ lat: 'y' })));
// @ts-expect-error the dims don't allow it
noisy.rename({ lat: 'lon' });

expectType<Is<['lat', 'lon']>>(dims(plane.isel({ time: 0 })));
// @ts-expect-error the dims don't allow it
plane.isel({ tim: 0 });
expectType<Is<['lat', 'lon']>>(dims(plane.at(0)));
// @ts-expect-error the dims don't allow it
plane.at(0, 0, 0, 0);
expectType<Is<['lat', 'lon']>>(dims(plane.sel({ time: 2020 })));
// @ts-expect-error the dims don't allow it
plane.sel({ tim: 2020 });
expectType<Is<['lat', 'lon']>>(dims(plane.loc(2020)));
// @ts-expect-error the dims don't allow it
plane.loc(1, 1, 1, 1);
expectType<Is<['lat', 'lon']>>(dims(plane.squeeze('time')));
// @ts-expect-error the dims don't allow it
plane.squeeze('tim');
expectType<Is<['lon', 'time', 'lat']>>(dims(plane.transpose(['lon', '...'])));
// @ts-expect-error the dims don't allow it
plane.transpose(['lon', 'lat']);
expectType<Is<['lat', 'lon', 'time']>>(dims(plane.expectDims(['lat', 'lon', 'time'])));
// @ts-expect-error the dims don't allow it
plane.expectDims(['lat', 'lon', 'tim']);
expectType<Is<['time', 'y', 'lon']>>(dims(plane.rename({ lat: 'y' })));
// @ts-expect-error the dims don't allow it
plane.rename({ lat: 'lon' });

expectType<Is<['lat', 'lon']>>(dims(curve.isel({ time: 0 })));
// @ts-expect-error the dims don't allow it
curve.isel({ tim: 0 });
expectType<Is<['lat', 'lon']>>(dims(curve.at(0)));
// @ts-expect-error the dims don't allow it
curve.at(0, 0, 0, 0);
expectType<Is<['lat', 'lon']>>(dims(curve.sel({ time: 2020 })));
// @ts-expect-error the dims don't allow it
curve.sel({ tim: 2020 });
expectType<Is<['lat', 'lon']>>(dims(curve.loc(2020)));
// @ts-expect-error the dims don't allow it
curve.loc(1, 1, 1, 1);
expectType<Is<['lat', 'lon']>>(dims(curve.squeeze('time')));
// @ts-expect-error the dims don't allow it
curve.squeeze('tim');
expectType<Is<['lon', 'time', 'lat']>>(dims(curve.transpose(['lon', '...'])));
// @ts-expect-error the dims don't allow it
curve.transpose(['lon', 'lat']);
expectType<Is<['lat', 'lon', 'time']>>(dims(curve.expectDims(['lat', 'lon', 'time'])));
// @ts-expect-error the dims don't allow it
curve.expectDims(['lat', 'lon', 'tim']);
expectType<Is<['time', 'y', 'lon']>>(dims(curve.rename({ lat: 'y' })));
// @ts-expect-error the dims don't allow it
curve.rename({ lat: 'lon' });

// Each member follows with its own dims.
expectType<Is<[]>>(dims(plane.isel({ time: 0 }).x));
expectType<Is<['lat', 'lon']>>(dims(plane.isel({ time: 0 }).y));
expectType<Is<['p']>>(dims(plane.isel({ lat: p, lon: p }).y));
expectType<Is<['lon', 'lat']>>(dims(plane.transpose().y));
expectType<Is<['day']>>(dims(track.rename({ time: 'day' }).inputs.value));
expectType<Is<['day', 'lat']>>(dims(track.rename({ time: 'day' }).outputs));
// @ts-expect-error the labels are numbers
metres.sel({ time: 'noon' });

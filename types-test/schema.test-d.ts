import type { CalendarDate } from 'dimwise';
import { open, type Schema } from 'dimwise/io';
import { expectType } from 'tsd';
import { coords, dims, type Is, values } from './support.js';

const variables = {
  tas: { dims: ['time', 'city'], kind: 'number' },
  note: { dims: [], kind: 'string' },
} as const;

const typed = await open('tas.nc', {
  schema: {
    variables,
    coords: {
      time: { dims: ['time'], kind: 'calendarDate' },
      city: { dims: ['city'], kind: 'string', labels: ['Oslo', 'Lima'] },
      lat: { dims: ['city'], kind: 'number' },
      height: { dims: [], kind: 'number' },
    },
  },
});
expectType<Is<['time', 'city']>>(dims(typed.get('tas')));
expectType<Is<string>>(values(typed.get('note')));
expectType<Is<{ height: number }>>(coords(typed.get('note')));
expectType<Is<['city']>>(dims(typed.get('tas').coords.lat));
expectType<Is<'Oslo' | 'Lima'>>(values(typed.get('tas').coords.city));
expectType<Is<{ time: CalendarDate; city: 'Oslo' | 'Lima'; lat: number; height: number }>>(
  coords(typed.get('tas').isel({ city: 0 })),
);
// @ts-expect-error The schema has no such variable.
typed.get('pr');
// @ts-expect-error Nor such a label.
typed.get('tas').sel({ city: 'Pune' });

// What a schema doesn't say, the type doesn't claim.
const withoutCoords = await open('tas.nc', { schema: { variables } });
expectType<Is<unknown>>(coords(withoutCoords.get('tas')));

declare const anySchema: Schema;
const wide = await open('tas.nc', { schema: anySchema });
expectType<Is<string[]>>(dims(wide.get('anything')));
expectType<Is<unknown>>(coords(wide.get('anything')));

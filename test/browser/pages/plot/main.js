import { array, dataset } from 'dimwise';
import { plot, toHTML } from 'dimwise/plot';

globalThis.dimwise = { array, dataset, plot, toHTML };

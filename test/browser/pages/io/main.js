import * as core from 'dimwise';
import * as io from 'dimwise/io';

globalThis.dimwise = { ...core, ...io };

import * as dimwise from 'dimwise';
import check from './check.cjs';

check(dimwise);

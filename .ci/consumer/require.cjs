/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS is what this folder tests */
require('./check.cjs')(require('dimwise'));

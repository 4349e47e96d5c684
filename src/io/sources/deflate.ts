// Loaded on demand. Were fflate itself, an app that also plots would get a warning from Vite.
export { deflateSync, Inflate, inflateSync } from 'fflate';

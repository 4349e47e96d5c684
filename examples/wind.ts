// How far does a balloon drift? An uncertain vector field with units, as a function of time.
import { array } from 'dimwise';
import { functionArray, linspace, normal, quantity, vector } from 'dimwise/physics';

const time = quantity(array([0, 1, 2.5, 4, 6], { dims: ['time'] }), 'h');
const heights = [10, 100, 1000];
const height = array(heights, { dims: ['height'], coords: { height: heights } });

// Two readings at 10 m, each with its own error. The whole field follows from them.
const reading = (metresPerSecond: number, sigma: number, seed: number) =>
  quantity(normal(metresPerSecond, sigma, { samples: 4000, seed }), 'm/s');
const [eastward, northward] = [reading(5, 0.5, 1), reading(3, 0.6, 2)];

// The wind grows with height by a power law. Over the six hours it freshens and turns northwards.
const profile = height.div(10).pow(1 / 7);
const elapsed = time.div(time.max());
const wind = functionArray({
  inputs: time,
  outputs: vector({
    x: eastward.mul(profile).mul(elapsed.add(1), { broadcast: 'outer' }),
    y: northward.mul(profile).mul(elapsed, { broadcast: 'outer' }),
  }),
});

// The flight is timed in minutes, and the wind in hours.
const flight = linspace(quantity(30, 'min'), quantity(270, 'min'), { dim: 'step', num: 25 });

// A speed integrated over time is a length: `to('km/h')` would not compile.
export const drift = wind.interp(flight).integrate('step').to('km');
export const distance = drift.norm();

console.log(`The drift at each height\n${drift}\n`);
console.log(`Its length\n${distance.nominal}\n`);
console.log(`The standard deviation of that\n${distance.spread()}`);

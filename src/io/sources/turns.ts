/** Runs jobs one after another, in the order given. Once one has failed, so do the rest. */
export function inTurn(): (job: () => Promise<void>) => Promise<void> {
  let last = Promise.resolve();
  return (job) => (last = last.then(job));
}

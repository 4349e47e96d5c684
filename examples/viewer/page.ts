function find<E extends Element>(selector: string, kind: new () => E): E {
  const found = document.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`index.html has no ${kind.name} at ${selector}`);
}

/** The elements of index.html that change. */
export const page = {
  title: find('#title', HTMLElement),
  picker: find('#file', HTMLInputElement),
  problem: find('#problem', HTMLElement),
  variable: find('#variable', HTMLSelectElement),
  sliders: find('#sliders', HTMLElement),
  main: find('main', HTMLElement),
  map: find('#map', HTMLElement),
  place: find('#place', HTMLElement),
  value: find('#value', HTMLElement),
  series: find('#series', HTMLElement),
  summary: find('#summary', HTMLElement),
};

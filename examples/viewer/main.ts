// Run with `npm run viewer`.
import { type LazyDataset, open } from 'dimwise/io';
import { toHTML } from 'dimwise/plot';
import { type Field, mappable, type Point, readField, readThrough, startOf } from './field.js';
import { page } from './page.js';
import { cellUnder, drawMap, drawSeries } from './pictures.js';
import { sampleFile } from './sample.js';
import { describe, labelAt, messageOf } from './text.js';

interface View {
  readonly file: LazyDataset;
  readonly field: Field;
  readonly point: Point;
}

let shown: View | undefined;
let queue = Promise.resolve();

/** Runs changes one at a time, so that a slow read never overwrites a later one. */
function change(run: () => Promise<void> | undefined): void {
  page.main.ariaBusy = 'true';
  const last = queue
    .then(run)
    .catch(report)
    .then(() => {
      if (queue === last) page.main.ariaBusy = 'false';
    });
  queue = last;
}

function report(error: unknown): void {
  page.problem.textContent = messageOf(error);
  page.problem.hidden = false;
  if (!shown) return;
  const { field, point } = shown;
  page.variable.value = field.name;
  page.sliders.querySelectorAll('input').forEach((input, i) => {
    input.valueAsNumber = point[field.sliding[i]];
  });
}

function slider({ field, point }: View, dim: string): HTMLElement {
  const max = String(field.values.sizes[dim] - 1);
  const input = Object.assign(document.createElement('input'), { type: 'range', max });
  input.valueAsNumber = point[dim];
  // The value is read when its turn comes, so a fast drag skips the steps in between.
  input.oninput = () => change(() => move(field, { [dim]: input.valueAsNumber }));
  const label = document.createElement('label');
  label.append(dim, input, document.createElement('output'));
  return label;
}

/** Reads and draws before it touches the page, so a failure leaves the last view whole. */
async function show(view: View): Promise<void> {
  const { field, point } = view;
  const [map, series, value] = await Promise.all([
    drawMap(field, point, page.map.clientWidth),
    drawSeries(field, point, page.series.clientWidth),
    readThrough(field, point, []),
  ]);
  map.onclick = (event) => {
    const cell = cellUnder(event, map, field);
    if (cell) change(() => move(field, cell));
  };
  if (field !== shown?.field) {
    page.sliders.replaceChildren(...field.sliding.map((dim) => slider(view, dim)));
  }
  page.sliders.querySelectorAll('output').forEach((output, i) => {
    output.value = labelAt(field, point, field.sliding[i]);
  });
  const place = [field.y, field.x].map((dim) => `${dim} ${labelAt(field, point, dim)}`);
  page.place.textContent = place.join(', ');
  page.value.textContent = describe(value.item(), field.values.attrs);
  page.map.replaceChildren(map);
  page.series.replaceChildren(series);
  page.problem.hidden = true;
  shown = view;
}

async function move(field: Field, to: Point): Promise<void> {
  if (shown?.field !== field) return;
  const { point } = shown;
  if (Object.keys(to).every((dim) => to[dim] === point[dim])) return;
  await show({ ...shown, point: { ...point, ...to } });
}

async function showVariable(file: LazyDataset, name: string): Promise<void> {
  const field = await readField(file, name);
  const kept = file === shown?.file ? shown.point : {};
  await show({ file, field, point: startOf(field, kept) });
}

async function showFile(source: File): Promise<void> {
  const previous = shown?.file;
  const file = await open(source);
  const names = mappable(file);
  try {
    if (names.length === 0) throw new Error('no variable has numbers on two dims');
    await showVariable(file, names[0]);
  } catch (error) {
    await file.close();
    throw new Error(`Can't map ${source.name}: ${messageOf(error)}`, { cause: error });
  }
  page.title.textContent = source.name;
  page.variable.replaceChildren(...names.map((name) => new Option(name, name)));
  page.summary.innerHTML = toHTML(file);
  await previous?.close();
}

function take(files: FileList | null | undefined): void {
  const file = files?.[0];
  if (file) change(() => showFile(file));
}

page.variable.onchange = () => change(() => shown && showVariable(shown.file, page.variable.value));
page.picker.onchange = () => {
  take(page.picker.files);
  // Otherwise choosing the same file again would do nothing.
  page.picker.value = '';
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  take(event.dataTransfer?.files);
};

change(async () => showFile(await sampleFile()));

// Uses the viewer as a person does: by the pointer and the keys, and by what is on the page.

/** Runs in the page: the points of the line, and of the rule, in the units of the axes. */
function readSeries(svg) {
  const path = svg.querySelector('[aria-label=line] path').getAttribute('d');
  const points = [...path.matchAll(/[ML]([-\d.e]+),([-\d.e]+)/g)];
  const rule = Number(svg.querySelector('[aria-label=rule] line').getAttribute('x1'));
  return {
    values: points.map(([, , y]) => svg.scale('y').invert(Number(y))),
    ruleAt: points.findIndex(([, x]) => Math.abs(x - rule) < 0.01),
  };
}

/** Runs in the page: the colour painted at a spot, and the one that the colour bar gives a value. */
async function readColors(svg, [{ x, y }, value]) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const { left, top, width, height } = svg.getBoundingClientRect();
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  const read = () => [...context.getImageData(x - left, y - top, 1, 1).data];
  context.drawImage(image, 0, 0, width, height);
  const painted = read();
  context.fillStyle = svg.scale('color').apply(value);
  context.fillRect(0, 0, width, height);
  return { painted, meant: read() };
}

export async function driveViewer(page) {
  const settled = () => page.waitForSelector('main[aria-busy=false]');
  const map = page.locator('#map > svg');
  const boxOf = (selector) =>
    map.locator(selector).evaluate((element) => element.getBoundingClientRect().toJSON());

  /** Where a place is on the screen, on a map that runs between these edges. */
  async function spotOf({ west, east, south, north }, lat, lon) {
    const { x, y, width, height } = await boxOf('[aria-label=frame]');
    return {
      x: x + (width * (lon - west)) / (east - west),
      y: y + (height * (north - lat)) / (north - south),
    };
  }

  await settled();
  return {
    settled,
    spotOf,
    boxOf,
    async click({ x, y }) {
      await page.mouse.click(x, y);
      await settled();
    },
    async slide(dim, steps) {
      const slider = page.getByRole('slider', { name: dim });
      for (let step = 0; step < steps; step++) await slider.press('ArrowRight');
      await settled();
    },
    async choose(variable) {
      await page.getByRole('combobox').selectOption(variable);
      await settled();
    },
    async pick(path) {
      await page.setInputFiles('#file', path);
      await settled();
    },
    async drop(name, bytes) {
      const dataTransfer = await page.evaluateHandle(
        ([name, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([bytes], name));
          return transfer;
        },
        [name, Uint8Array.from(bytes)],
      );
      await page.dispatchEvent('#map', 'drop', { dataTransfer });
      await settled();
    },
    read: async () => ({
      title: await page.textContent('h1'),
      variables: await page.locator('option').allTextContents(),
      sliders: await page.locator('#sliders output').allTextContents(),
      place: await page.textContent('#place'),
      value: await page.textContent('#value'),
      problem: (await page.getByRole('alert').allTextContents()).join(),
    }),
    series: () => page.locator('#series > svg').evaluate(readSeries),
    colors: (spot, value) => map.evaluate(readColors, [spot, value]),
  };
}

/** From the deviations of `count` values from any centre: the sum of their squares, and their sum. */
export function varianceOf(squares: number, drift: number, count: number, ddof: number): number {
  if (count <= ddof || !Number.isFinite(drift)) return NaN;
  if (squares === Infinity) return squares;
  return Math.max(squares - drift * (drift / count), 0) / (count - ddof);
}

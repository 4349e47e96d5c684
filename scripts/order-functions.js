import { parse } from 'acorn';
import MagicString from 'magic-string';

/** The length of the pieces of text by which functions are compared. */
const PIECE = 6;
/** How far back gzip looks for a repeat. */
const WINDOW = 32768;

/**
 * Puts each top-level function of a module after those that are most like it, so that the module
 * gzips better. Function declarations are hoisted, so their order can't change what the code does.
 */
export function orderFunctions(code) {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const declarations = body.filter(({ type }) => type === 'FunctionDeclaration');
  const left = new Set(withPieces(declarations, code));
  // The line break ends a last statement that has no semicolon, or a last comment.
  const result = new MagicString(`${code}\n`);
  let position = 0;
  while (left.size > 0) {
    const next = mostFamiliar(left, position);
    left.delete(next);
    result.move(next.start, next.end, code.length + 1);
    position += next.end - next.start;
    for (const piece of next.shared) piece.seenAt = position;
  }
  return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
}

/** Each function with the count of its pieces, and those of them that another function has too. */
function withPieces(declarations, code) {
  const known = new Map();
  const piecesOf = declarations.map(({ start, end }) => {
    const pieces = new Set();
    for (let i = start; i + PIECE <= end; i++) {
      const text = code.slice(i, i + PIECE);
      if (!known.has(text)) known.set(text, { users: 0, seenAt: -Infinity });
      pieces.add(known.get(text));
    }
    for (const piece of pieces) piece.users++;
    return [...pieces];
  });
  return declarations.map(({ start, end }, k) => ({
    start,
    end,
    count: piecesOf[k].length,
    shared: piecesOf[k].filter(({ users }) => users > 1),
  }));
}

/** The function with most of its text seen lately. Common pieces are always near, and count less. */
function mostFamiliar(functions, position) {
  let best;
  let most = -1;
  for (const candidate of functions) {
    let sum = 0;
    for (const { users, seenAt } of candidate.shared) {
      sum += 1 / (Math.sqrt(users) * (WINDOW + position - seenAt));
    }
    const share = sum / candidate.count;
    if (share > most) [best, most] = [candidate, share];
  }
  return best;
}

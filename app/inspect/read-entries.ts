// The one reader of printed numbers. It knows no printer: it finds every value, then the set of them that has the size wanted.
import { evaluate, parseExpression } from '../math/expression';
import { InputError } from '../math/input-error';
import { MAX_FIELD_LENGTH } from '../math/read-number';
import { fromFloat, type Real } from '../math/real';
import { itemsIn, type Found, type Item } from './number-items';
import { tokenise } from './number-tokens';
import { plainText } from './source-text';

export interface Entry {
  /** Plain arithmetic, or the printed spelling of a value that is not finite. */
  readonly text: string;
  /** Null for NaN and infinities. */
  readonly value: Real | null;
}

export interface Printout {
  /** In the order printed, or the order of their labels. */
  readonly entries: readonly Entry[];
  /** `rows` stand four to a line, `vectors` four to a bracket on one line, and a `list` has no such shape. */
  readonly layout: 'rows' | 'vectors' | 'list';
  /** What was done to read it. */
  readonly notes: readonly string[];
}

/** The list ends in an ellipsis. */
export class CutShort extends InputError {}

function groupedBy<Key>(items: readonly Item[], keysOf: (item: Item) => readonly Key[]): Item[][] {
  const sets = new Map<Key, Item[]>();
  for (const item of items)
    for (const key of keysOf(item)) {
      if (!sets.has(key)) sets.set(key, []);
      sets.get(key)?.push(item);
    }
  return [...sets.values()];
}

/** M11 and M12 are of one family, and so are x and w. */
const familyOf = ({ label }: Item): string => label.replace(/\d+/g, '#').replace(/^[xyzw]$/, 'x');

/** The rows of a table, without its title, its header and its row numbers. */
function tableBody({ items, linesWithWords }: Found): Item[] {
  const counts = (row: readonly Item[]): boolean =>
    row.length === 4 &&
    row.every(({ text }, index) => Number(text) - index === Number(row[0]?.text)) &&
    Number(row[0]?.text) < 2;
  let lines = groupedBy(items, ({ line }) => [line]).filter(
    (line) => line.length > 3 || !linesWithWords.has(line[0]?.line ?? 0),
  );
  if (lines.length === 5 && counts(lines[0] ?? [])) lines = lines.slice(1);
  if (lines.every(({ length }) => length === 5) && counts(lines.flatMap((line) => line.slice(0, 1))))
    lines = lines.map((line) => line.slice(1));
  return lines.every(({ length }) => length === 4) ? lines.flat() : [];
}

function choose(found: Found, wanted: number): readonly Item[] {
  const { items, isCutShort } = found;
  const isField = ({ label }: Item): boolean => /length|size|count|offset|buffer|array|shape/i.test(label);
  const values = items.length === wanted ? items.filter((item) => !isField(item)) : items;
  if (values.length === wanted) return values;
  const bracketed = groupedBy(items, ({ groups }) => groups).filter((set) => !set.some(isField));
  const candidates = [...bracketed, ...groupedBy(items, (item) => [familyOf(item)]), tableBody(found)].filter(
    (set) => set.length === wanted,
  );
  const [first] = candidates;
  const agrees = (set: readonly Item[]): boolean =>
    set.every(({ text }, index) => text === first?.[index]?.text);
  // A stray number beside the rest could be an entry, so what is left out must be labelled or set apart.
  if (first && candidates.every(agrees)) return first;
  const count = items.filter((item) => !isField(item)).length;
  if (isCutShort && count < wanted)
    throw new CutShort(`The list is cut short after ${count} of its ${wanted} numbers.`);
  throw new InputError(
    `Found ${count === 0 ? 'no' : count} number${count === 1 ? '' : 's'}, but ${wanted} are needed.`,
  );
}

/** Labels such as 0…15 or M11…M44 say where each entry goes, however they were sorted. */
function inLabelOrder(items: readonly Item[]): readonly Item[] {
  const placeOf = ({ label }: Item): number => Number(/\d[\d,]*$/.exec(label)?.[0].replaceAll(',', ''));
  const places = new Set(items.map(placeOf));
  return places.size === items.length && !places.has(Number.NaN)
    ? items.toSorted((a, b) => placeOf(a) - placeOf(b))
    : items;
}

function layoutOf(items: readonly Item[]): Printout['layout'] {
  const inFours = (sets: Item[][]): boolean => sets.every(({ length }) => length === 4);
  if (inFours(groupedBy(items, ({ line }) => [line]))) return 'rows';
  return inFours(groupedBy(items, ({ groups }) => [groups.at(-1)])) ? 'vectors' : 'list';
}

function valueOf(text: string): Real {
  const tree = text.length <= MAX_FIELD_LENGTH && parseExpression(text);
  if (!tree) throw new InputError(`“${text.slice(0, 40)}” cannot be read as a number.`);
  return evaluate(tree, () => fromFloat(Math.PI));
}

export function readEntries(typed: string, wanted = 16): Printout {
  const { root, hadDecimalCommas } = tokenise(plainText(typed));
  const found = itemsIn(root);
  const items = choose(found, wanted);
  const { factor } = found;
  const skipped = found.items.length - items.length;
  return {
    entries: inLabelOrder(items).map(({ text, isFinite }) => {
      const scaled = factor && isFinite ? `${text}*${factor}` : text;
      return { text: scaled, value: isFinite ? valueOf(scaled) : null };
    }),
    layout: layoutOf(items),
    notes: [
      hadDecimalCommas && 'Commas between digits were read as decimal points.',
      factor !== null && `Every entry was multiplied by ${factor}, the factor printed above them.`,
      skipped > 0 &&
        `${skipped} other number${skipped > 1 ? 's were' : ' was'} taken for labels or sizes, and skipped.`,
    ].filter((note) => note !== false),
  };
}

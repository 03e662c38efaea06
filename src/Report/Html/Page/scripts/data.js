// @ts-check
// Unpacks the blocks of data that stand in the page.

export const INDUSTRY = "INDUSTRY";
export const TOTAL = "TOTAL";

/** @param {string} id */
async function unpack(id) {
  const bytes = Uint8Array.from(atob(document.getElementById(id)?.textContent ?? ""), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

/** @param {Record<string, unknown[]>} columns */
function toRows(columns) {
  return (columns.year ?? []).map((_, row) => Object.fromEntries(Object.entries(columns).map(([name, cells]) => [name, cells[row]])));
}

/** @type {Run} */
export const run = await unpack("index");
export const entities = new Map(run.entities.map((entity) => [entity.id, entity]));
export const lines = new Map(run.lines.map((line) => [line.code, line]));

/** @type {(entity: Entity) => Promise<Results>} */
export async function resultsOf(entity) {
  const { tables, ...rest } = await unpack(`entity-${run.entities.indexOf(entity)}`);
  return { entity, ...rest, ...Object.fromEntries(Object.entries(tables).map(([name, columns]) => [name, toRows(columns)])) };
}

export const industry = await resultsOf(/** @type {Entity} */ (entities.get(INDUSTRY)));

/**
 * The measures on which an entity is ranked, each with its whole peer group.
 * @type {(focus: Focus) => Promise<PeerMeasure[]>}
 */
export async function peersOf({ results, year, line }) {
  const blocks = run.peer_groups.flatMap((group, place) => (group.year === year && group.line === line ? [unpack(`peers-${place}`)] : []));
  return (await Promise.all(blocks)).flatMap((block) => block.measures).filter((measure) => measure.entity.includes(results.entity.id));
}

/** @type {<T extends Row<never>>(rows: T[], year: number, line: string) => T[]} */
export const rowsAt = (rows, year, line) => rows.filter((row) => row.year === year && row.line === line);

/** @type {<T extends Row<never>>(rows: T[], year: number, line: string) => T | undefined} */
export const rowAt = (rows, year, line) => rows.find((row) => row.year === year && row.line === line);

/** The line under which the payout tables hold a line's pattern. */
export const payoutLine = (/** @type {string} */ line) => lines.get(line)?.schedule_p ?? line;

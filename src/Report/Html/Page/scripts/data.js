// @ts-check
// The run's results, unpacked as they are wanted.
import { run, unpack } from "report/unpack.js";

export { run };
export const INDUSTRY = "INDUSTRY";
export const TOTAL = "TOTAL";

/** The measures of economic profit, which lead the others. */
export const PROFIT_MEASURES = ["estimated_economic_profit_ratio", "accident_year_profit_ratio", "direct_profit_ratio"];

export const entities = new Map(run.entities.map((entity) => [entity.id, entity]));
export const lines = new Map(run.lines.map((line) => [line.code, line]));
export const metrics = new Map(run.metrics.map((metric) => [metric.name, metric]));

/** @type {(entity: Entity) => Promise<Results>} */
export async function resultsOf(entity) {
  const [sheets] = await unpack(`entity ${run.entities.indexOf(entity)}`);
  return { entity, ...sheets };
}

export const industry = await resultsOf(/** @type {Entity} */ (entities.get(INDUSTRY)));

export const [{ findings }] = await unpack("findings");

/**
 * Reads a sheet whose rows span all entities, by its line or year. It keeps the last that was read, which can be large.
 * @type {<Name extends "league" | "states" | "watch_list" | "shortfalls">(name: Name) => (key: string | number) => Promise<Sheets[Name]>}
 */
function sheetReader(name) {
  /** @type {{ key: string | number, rows: Promise<any> } | undefined} */
  let last;
  return (key) => {
    if (last?.key !== key) {
      const rows = unpack(`${name} ${key}`).then((blocks) => blocks.map((block) => block[name]).flat());
      last = { key, rows };
    }
    return last.rows;
  };
}

export const leagueOf = sheetReader("league");
export const statesOf = sheetReader("states");
export const watchListOf = sheetReader("watch_list");
export const shortfallsOf = sheetReader("shortfalls");

/**
 * An entity's rank on each measure, with its peer group's quartiles.
 * @type {(focus: Focus) => Promise<(Sheets["peer_ranks"][0] & Sheets["peer_groups"][0] & { line: string })[]>}
 */
export async function ranksOf({ results, year, line }) {
  const blocks = await unpack(`peers ${year} ${line}`);
  return blocks.flatMap(({ peer_groups: groups, peer_ranks: ranks }) =>
    groups.flatMap((group) =>
      ranks
        .filter(({ entity, metric }) => entity === results.entity.id && metric === group.metric)
        .map((rank) => ({ ...group, ...rank, line })),
    ),
  );
}

/** @type {<T extends Row>(rows: T[], year: number, line: string) => T[]} */
export const rowsAt = (rows, year, line) => rows.filter((row) => row.year === year && row.line === line);

/** @type {<T extends Row>(rows: T[], year: number, line: string) => T | undefined} */
export const rowAt = (rows, year, line) => rows.find((row) => row.year === year && row.line === line);

/** @type {<T>(values: T[]) => T[]} */
export const distinct = (values) => [...new Set(values)];

/** The line under which the payout tables hold a line's pattern. */
export const payoutLine = (/** @type {string} */ line) => lines.get(line)?.schedule_p ?? line;

/** The Schedule P lines that hold a line's losses. */
export const lettersOf = (/** @type {string} */ line) => lines.get(line)?.letters ?? [];

/** Some lines in the order of the blanks, which ends with the total. */
export const inBlankOrder = (/** @type {string[]} */ some) => [...lines.keys()].filter((line) => some.includes(line));

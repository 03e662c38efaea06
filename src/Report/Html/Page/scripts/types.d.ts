// The data that ReportPage writes. Rows have the columns that Excerpts picks from the published tables.

declare const Chart: typeof import("chart.js").Chart;

/** Null, or absent, where a figure could not be computed. */
type Figure = number | null | undefined;
type Format = (figure: Figure) => string;
type Content = Node | string | false | null | undefined | Content[];

type Row<Figures extends string, Rest = {}> = { year: number; line: string } & Record<Figures, Figure> & Rest;
type SourcedInput =
  | "premium"
  | "loss_ratio"
  | "variable_expense_ratio"
  | "fixed_expense_ratio"
  | "collection_lag"
  | "loss_payment_lag"
  | "new_money_yield"
  | "portfolio_yield_after_tax";

interface Tables {
  iee_history: Row<"underwriting_profit_ratio" | "operating_margin">[];
  eva_history: Row<"insurance_profit_ratio">[];
  iee: Row<
    | "premiums_earned"
    | "underwriting_profit"
    | "pretax_profit"
    | "gain_on_insurance_funds"
    | "profit_on_insurance"
    | "gain_on_surplus"
    | "total_profit"
    | "total_profit_ratio"
    | "mean_allocated_surplus"
    | "insurance_funds"
    | "combined_ratio"
    | "return_on_surplus"
  >[];
  eva: Row<
    "earned_premium" | "underwriting_profit" | "investment_credit" | "income_tax" | "insurance_profit" | "investment_spread" | "equity_profit" | "total_profit"
  >[];
  dates: Row<"apd" | "investment_credit_ratio" | "reserve_duration" | "pattern_year", { pattern_source: string }>[];
  patterns: Row<"cumulative_paid" | "own_cumulative_paid", { age: number }>[];
  provisions: Row<"provision" | "premium_deficiency_ratio" | "achieved_return", { model: string }>[];
  inputs: Row<SourcedInput | "target_return" | "premium_to_surplus" | "tax_rate", Record<`${SourcedInput}_source`, string>>[];
  surplus: Row<"share" | "return_on_surplus", { method: string }>[];
  states: Row<"premiums_earned" | "loss_ratio" | "insurance_profit" | "insurance_profit_ratio", { state: string; expense_source: string | null }>[];
}

interface Entity {
  id: string;
  name: string | null;
  type: "company" | "group" | "industry";
  group: string | null;
}

interface Results extends Tables {
  entity: Entity;
  findings: FindingKind[];
  /** Whether the detail of earlier years was left out. */
  shortened: boolean;
}

/** An entity's results, and the year and line in view. */
interface Focus {
  results: Results;
  year: number;
  line: string;
}

interface FindingKind {
  severity: "error" | "warning" | "note";
  code: string;
  count: number;
  worst: [entity: string | null, year: number | null, line: string | null, file: string | null, row: number | null, message: string][];
}

interface PeerMeasure {
  caption: string;
  unit: string;
  count: number;
  size_class: number;
  quartiles: Figure[];
  entity: string[];
  value: Figure[];
  percentile: Figure[];
}

interface Run {
  id: string;
  version: string;
  started: string;
  companies: number;
  detail_years: number;
  assumptions: { peer_minimum_premium: number; peer_size_limits: number[] } & Record<string, unknown>;
  inputs: { path: string; kinds: string; read: number; rejected: number }[];
  lines: { code: string; name: string; schedule_p: string }[];
  entities: Entity[];
  peer_groups: { year: number; line: string }[];
  findings: FindingKind[];
}

/** What the address after the # asks for. */
type Route = Partial<Record<"view" | "entity" | "year" | "line", string>>;

interface Series {
  label: string;
  colour: string;
  values: Figure[];
  dashed?: boolean;
}

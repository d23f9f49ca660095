import { Fragment, type ReactElement } from "react";
import quantities from "../../catalogues/quantities.json";
import type { CatalogueValue, Quantity, Size, ValueGroup } from "../../src/catalogue/model";
import { remarkOn, sourceOf, WEAR_BOTH_WAYS, wearLimitMm } from "../../src/catalogue/property";
import { withUnit } from "../parts/format";
import { useLayout } from "../parts/layout";

/** A line of a size's data. One that the maker does not print has no source. */
type Entry = CatalogueValue | Pick<CatalogueValue, "key" | "meaning" | "gap">;

const isPrinted = (entry: Entry): entry is CatalogueValue => "table" in entry;

export function entriesOf(size: Size, group: ValueGroup): CatalogueValue[] {
  return [...size.values.values()].filter((entry) => entry.group === group);
}

function meaningOf(quantity: Quantity): string {
  const { label, meaning = label }: { label: string; meaning?: string } = quantities[quantity];
  return meaning;
}

const ALWAYS_ASKED: readonly Quantity[] = ["wear_limit", "lubricant", "axial_play", "misalignment"];
const BOLTS: readonly Quantity[] = ["bolt_count", "bolt_thread", "bolt_grade"];

/** What a fitter looks up, with a word where the maker is silent. */
export function serviceEntries(size: Size): Entry[] {
  const keys = new Set([...ALWAYS_ASKED, ...entriesOf(size, "service").map(({ key }) => key), ...BOLTS]);
  return [...keys].flatMap((key): Entry[] => {
    const entry = size.values.get(key);
    if (!entry) return ALWAYS_ASKED.includes(key as Quantity) ? [{ key, meaning: meaningOf(key as Quantity) }] : [];
    const halved = key === "wear_limit" && wearLimitMm(size, true);
    if (typeof halved !== "number") return [entry];
    const bothWays = { key: "both ways", meaning: WEAR_BOTH_WAYS, value: halved, symbols: [] };
    return [entry, { ...entry, ...bothWays, correction: undefined, note: undefined }];
  });
}

/** Figures with their units and the maker's letters; a correction or a gap is told right under its figure. */
export function Figures({
  entries,
  notes = [],
}: {
  entries: readonly Entry[];
  notes?: readonly string[];
}): ReactElement {
  const layout = useLayout();
  const symbols = entries.map((entry) => isPrinted(entry) && entry.symbols.join(", "));
  const remarks = entries.map((entry) => (isPrinted(entry) ? remarkOn(entry) : undefined));
  // A remark on several figures is said once, under the table.
  const shared = [...new Set(remarks.filter((remark, index) => remark && remarks.indexOf(remark) !== index))];
  const mark = (remark: string | undefined): string => "*".repeat(shared.indexOf(remark) + 1);
  return (
    <>
      <table className={layout.table} style={{ tableLayout: "fixed" }}>
        <colgroup>
          <col width="52%" />
          <col width="16%" />
          <col />
        </colgroup>
        <tbody>
          {entries.map((entry, index) => (
            <Fragment key={entry.key}>
              <tr>
                <th scope="row">
                  {entry.meaning}
                  {mark(remarks[index])}
                </th>
                {symbols[index] && <td className={layout.quiet}>{symbols[index]}</td>}
                <td className={layout.number} colSpan={symbols[index] ? 1 : 2}>
                  {valueText(entry)}
                </td>
              </tr>
              {remarks[index] && !mark(remarks[index]) && (
                <tr className={layout.continued}>
                  <td colSpan={3} className={layout.warning}>
                    {remarks[index]}
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
      {shared.map((remark) => (
        <p key={remark} className={layout.warning}>
          {mark(remark)} {remark}
        </p>
      ))}
      {notes.length > 0 && <p className={layout.small}>{notes.join(" ")}</p>}
      {entries.some(isPrinted) && <p className={layout.quiet}>Source: {sourceOf(entries.filter(isPrinted))}.</p>}
    </>
  );
}

function valueText(entry: Entry): string {
  if (!isPrinted(entry) || entry.gap) return "ask the maker";
  const { value, unit, fit } = entry;
  if (value === undefined) return "–";
  return [typeof value === "number" ? withUnit(value, unit, 6) : `${value} ${unit}`.trim(), fit]
    .filter(Boolean)
    .join("\u00a0");
}

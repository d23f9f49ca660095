import type { Catalogue } from "../catalogue/catalogue";
import type { Series } from "../catalogue/model";
import { type Finding, sentenceOf } from "../messages/finding";
import { TO_CONFIRM } from "../reading/result-columns";
import type { KeyInput } from "../sizing/key-pressure";
import type { HoistSource } from "./hoist-source";
import { brief, type Page, styled } from "../sheet/page";

/** What a report or an enquiry needs besides its hoist. */
export interface Details {
  readonly catalogue: Catalogue;
  /** For a hoist that names none. */
  readonly series: Series;
  readonly date: Date;
  readonly project?: string;
  readonly keys?: KeyInput;
}

const LONGEST_NAME = 250;

/** `spans` are those of a label, its field and a second label. */
export function addTitleBlock(
  page: Page,
  spans: readonly number[],
  title: string,
  { title: hoist }: HoistSource,
  { date, project = "" }: Details,
): void {
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) => String(part).padStart(2, "0"));
  page.row([], [styled(title, "title")], 26);
  page.row(spans, [label("Project"), brief(project, LONGEST_NAME), label("Date"), day.join("-")]);
  page.row(spans, [label("Hoist"), styled(brief(hoist, LONGEST_NAME), "pageStrong")]);
}

/** In amber and in full. Call it early, so that they stand on the first page. */
export function addDoubts(page: Page, doubts: readonly Finding[]): void {
  if (doubts.length > 0) page.section(TO_CONFIRM);
  for (const sentence of new Set(doubts.map(sentenceOf))) page.paragraph(sentence, "pageDoubt");
}

export function label(text: string): ReturnType<typeof styled> {
  return styled(text, "pageHead");
}

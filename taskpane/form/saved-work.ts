import type { Catalogue } from "../../src/catalogue/catalogue";
import type { DecimalMark } from "../../src/common/cells";
import { doubt, sentenceOf } from "../../src/messages/finding";
import { FIELD } from "../../src/reading/fields";
import { FIGURE_KEYS } from "../../src/reading/hoist";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { type Draft, EMPTY, EXAMPLE, hasTwoReadings, type ListRow, readingOfDraft } from "./draft";

/** What the pane keeps of the user's work, and its stored form. */
export interface Work {
  readonly draft: Draft;
  readonly project: string;
  readonly listSeries: string;
}

const FORMAT = 1;

/** A hoist from a list keeps its open doubts as sentences, which no later release can misread. */
export function storedForm({ draft, project, listSeries }: Work, catalogue: Catalogue): string {
  const { form, keys, origin, changed, mark } = draft;
  const doubtsOf = (one: Draft): string[] => {
    const reading = readingOfDraft(one, catalogue);
    return reading ? sizeHoist(reading, catalogue.defaultSeries).doubts.map(sentenceOf) : [];
  };
  const raisedAgain = draft.row ? doubtsOf({ form, keys, mark }) : [];
  const doubts = draft.row ? doubtsOf(draft).filter((sentence) => !raisedAgain.includes(sentence)) : [];
  const ownMark = Object.values(form).some(hasTwoReadings) ? mark : undefined;
  return JSON.stringify({ format: FORMAT, form, keys, origin, changed, mark: ownMark, doubts, project, listSeries });
}

const isText = (value: unknown): value is string => typeof value === "string";
const isTextsOf = (record: unknown, known: object): boolean =>
  !!record &&
  typeof record === "object" &&
  Object.entries(record).every(([key, text]) => Object.hasOwn(known, key) && isText(text));

/** Undefined unless all of it is understood: a field that was left out could lower a load. */
export function workFrom(stored: unknown): Work | undefined {
  try {
    const { format, form, keys, origin, changed, mark, doubts, project, listSeries } = JSON.parse(stored as string);
    const isWhole =
      format === FORMAT &&
      isTextsOf(form, FIELD) &&
      isTextsOf(keys, EMPTY.keys) &&
      [project, listSeries, origin ?? "", ...doubts].every(isText) &&
      [undefined, ".", ","].includes(mark);
    if (!isWhole) return undefined;
    const row = doubts.length > 0 ? rowWith(doubts) : undefined;
    const draft = {
      form,
      keys: { ...EMPTY.keys, ...keys },
      origin,
      changed: !!changed,
      mark: mark as DecimalMark,
      row,
    };
    return {
      draft: origin === EXAMPLE.origin && !changed ? { ...EXAMPLE, keys: draft.keys } : draft,
      project,
      listSeries,
    };
  } catch {
    return undefined;
  }
}

function rowWith(sentences: readonly string[]): ListRow {
  const figures = Object.fromEntries(FIGURE_KEYS.map((key) => [key, 0])) as ListRow["figures"];
  const fileDoubts = sentences.map((text) => doubt("asIssued", { text }));
  return { form: {}, figures, stated: 0, faults: [], doubts: [], fileDoubts, remarks: [], origins: [] };
}

import { figure, listed, quoted } from "../common/text";

/**
 * A sentence with named slots:
 *
 * - `{name}` is the value as it stands; a list becomes `a, b and c`.
 * - `{name:q}` quotes what the user typed, `{name:or}` offers a list, and `{name:1}` rounds to one place.
 * - `{name?is|are}` is the first word for a list of one, and the second for a longer one.
 */
export type Slot = string | number | boolean | readonly string[];

type NameIn<Text> = Text extends `${infer Name}${":" | "?"}${string}` ? Name : Text;
type Names<Template> = Template extends `${string}{${infer Inside}}${infer Rest}`
  ? NameIn<Inside> | Names<Rest>
  : never;

/** The arguments that a template takes: its slots, if it has any. */
export type SlotsOf<Template> = [Names<Template>] extends [never]
  ? []
  : [slots: Readonly<Record<Names<Template> & string, Slot>>];

export type Slots = Readonly<Record<string, Slot>>;

interface Part {
  readonly name: string;
  readonly write: (value: Slot) => string;
  /** The words up to the next slot. */
  readonly then: string;
}

const isList = (value: Slot): value is readonly string[] => typeof value === "object";

function writer(mark: string | undefined, how = ""): Part["write"] {
  if (mark === "?") {
    const [one = "", several = ""] = how.split("|");
    return (value) => (isList(value) && value.length > 1 ? several : one);
  }
  if (how === "q") return (value) => (isList(value) ? listed(value.map(quoted)) : quoted(value));
  if (/^\d$/.test(how)) {
    const places = Number(how);
    return (value) => figure(value as number, places);
  }
  return (value) => (isList(value) ? listed(value, how || "and") : String(value));
}

const compiled = new Map<string, { readonly start: string; readonly parts: readonly Part[] }>();

export function fill(template: string, slots: Slots | undefined): string {
  if (!slots) return template;
  let known = compiled.get(template);
  if (!known) {
    const parts = [...template.matchAll(/\{(\w+)(?:([:?])([^}]*))?\}([^{]*)/g)].map(([, name, mark, how, then]) => ({
      name: name!,
      write: writer(mark, how),
      then: then!,
    }));
    compiled.set(template, (known = { start: template.split("{")[0]!, parts }));
  }
  let text = known.start;
  for (const { name, write, then } of known.parts) text += write(slots[name]!) + then;
  return text;
}

import { escapeXml } from "../common/escape-xml";

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONSHIP_NAMESPACE = `${SCHEMAS}/officeDocument/2006/relationships`;

/** One that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

function attributesXml(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${typeof value === "string" ? escapeXml(value) : Number(value)}"`)
    .join("");
}

export function startTag(name: string, attributes: Attributes): string {
  return `<${name}${attributesXml(attributes)}>`;
}

/** The children are XML already. */
export function element(name: string, attributes: Attributes = {}, children: string | readonly string[] = ""): string {
  const content = typeof children === "string" ? children : children.join("");
  return content === ""
    ? `<${name}${attributesXml(attributes)}/>`
    : `${startTag(name, attributes)}${content}</${name}>`;
}

export function textElement(name: string, text: string, attributes: Attributes = {}): string {
  return element(name, attributes, escapeXml(text));
}

/** A list that the schema does not allow to be empty. */
export function listOf(name: string, items: readonly string[], attributes: Attributes = {}): string {
  return items.length === 0 ? "" : element(name, attributes, items);
}

export function countedList(name: string, items: readonly string[]): string {
  return listOf(name, items, { count: items.length });
}

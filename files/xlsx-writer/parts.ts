import { element, RELATIONSHIP_NAMESPACE, SCHEMAS } from "./markup";

/** A file in the zip. */
export interface Entry {
  readonly name: string;
  /** A function gives XML piece by piece, and is called only when the entries before it have been written. */
  readonly content: Uint8Array | string | (() => Iterable<string>);
}

export interface Part extends Entry {
  readonly kind: keyof typeof KINDS;
  /** The part's XML names each of these by the `linkId` of its place. */
  readonly links?: readonly Part[];
}

const OFFICE = "application/vnd.openxmlformats-officedocument";
const PACKAGE = "application/vnd.openxmlformats-package";

const KINDS = {
  workbook: [`${OFFICE}.spreadsheetml.sheet.main+xml`, `${RELATIONSHIP_NAMESPACE}/officeDocument`],
  worksheet: [`${OFFICE}.spreadsheetml.worksheet+xml`, `${RELATIONSHIP_NAMESPACE}/worksheet`],
  styles: [`${OFFICE}.spreadsheetml.styles+xml`, `${RELATIONSHIP_NAMESPACE}/styles`],
  strings: [`${OFFICE}.spreadsheetml.sharedStrings+xml`, `${RELATIONSHIP_NAMESPACE}/sharedStrings`],
  drawing: [`${OFFICE}.drawing+xml`, `${RELATIONSHIP_NAMESPACE}/drawing`],
  chart: [`${OFFICE}.drawingml.chart+xml`, `${RELATIONSHIP_NAMESPACE}/chart`],
  png: ["image/png", `${RELATIONSHIP_NAMESPACE}/image`],
  core: [`${PACKAGE}.core-properties+xml`, `${SCHEMAS}/package/2006/relationships/metadata/core-properties`],
  app: [`${OFFICE}.extended-properties+xml`, `${RELATIONSHIP_NAMESPACE}/extended-properties`],
} as const satisfies Record<string, readonly [contentType: string, relationship: string]>;

export function linkId(place: number): string {
  return `rId${place + 1}`;
}

/** The package of these parts and of all that they link to, each once and in the order of the links (ECMA-376-2). */
export function packageOf(roots: readonly Part[]): Entry[] {
  const parts = new Set(roots);
  for (const { links = [] } of parts) for (const link of links) parts.add(link);
  return [
    contentTypes([...parts]),
    relationships("", roots),
    ...[...parts].flatMap((part) => (part.links?.length ? [part, relationships(part.name, part.links)] : [part])),
  ];
}

function contentTypes(parts: readonly Part[]): Entry {
  const content = element("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, [
    element("Default", { Extension: "rels", ContentType: `${PACKAGE}.relationships+xml` }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
    ...parts.map(({ name, kind }) => element("Override", { PartName: `/${name}`, ContentType: KINDS[kind][0] })),
  ]);
  return { name: "[Content_Types].xml", content };
}

function relationships(source: string, targets: readonly Part[]): Entry {
  const folders = source.split("/");
  const file = folders.pop();
  const links = targets.map(({ name, kind }, place) =>
    element("Relationship", { Id: linkId(place), Type: KINDS[kind][1], Target: pathFrom(folders, name) }),
  );
  return {
    name: [...folders, "_rels", `${file}.rels`].join("/"),
    content: element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, links),
  };
}

/** Relative, as Excel writes it: not every reader follows an absolute target. */
function pathFrom(folders: readonly string[], name: string): string {
  const steps = name.split("/");
  let shared = 0;
  while (shared < folders.length && folders[shared] === steps[shared]) shared++;
  return "../".repeat(folders.length - shared) + steps.slice(shared).join("/");
}

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix, which makes every writer's prefixes, and strict OOXML, read alike. */
export interface XmlVisitor {
  /** `end` is the offset in the text just past the tag. */
  open(name: string, attributes: Attributes, end: number): void;
  text(text: string): void;
  close(name: string, end: number): void;
}

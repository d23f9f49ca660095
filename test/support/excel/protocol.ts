/** The wire format between the Office.js client and Excel: a batch of actions over a graph of object paths. */

interface ArgumentInfo {
  Arguments?: unknown[];
  ReferencedObjectPathIds?: unknown[];
}

interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
}

interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: { Select?: string[] };
}

export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

const PATH = { root: 1, newObject: 2, method: 3, property: 4, index: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4 };

/** An error as Excel reports it to the add-in. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message = `Excel reported ${code}.`,
  ) {
    super(message);
  }
}

/** Members are found by name, with a small first letter. A collection has `items`, and `getItem` for its index. */
type ApiObject = Record<string, unknown>;

function member(object: ApiObject, name: string): string {
  const key = name.replace(/^_?./, (first) => first.toLowerCase());
  if (!(key in object)) throw new Error(`The workbook model has no ${object.constructor.name}.${key}`);
  return key;
}

function call(object: ApiObject, name: string, values: unknown[]): unknown {
  return (object[member(object, name)] as (...values: unknown[]) => unknown).apply(object, values);
}

/** An object's id comes with every answer: the client finds it again by that. */
const identity = (object: ApiObject) => ("id" in object ? { Id: object.id } : {});

function query(object: ApiObject, select: string[] | undefined): unknown {
  if (!select?.length) throw new Error(`Name the properties of ${object.constructor.name} to load`);
  if ("items" in object) {
    const ofItems = select.map((path) => path.replace(/^items\//, ""));
    return { _Items: (object.items as ApiObject[]).map((item) => query(item, ofItems)) };
  }
  const answer: ApiObject = identity(object);
  for (const name of new Set(select.map((path) => path.split("/")[0]!))) {
    const value = object[member(object, name)];
    if (value === undefined) throw new Error(`The workbook model cannot read ${name}`);
    const inner = select.filter((path) => path.startsWith(`${name}/`)).map((path) => path.slice(name.length + 1));
    answer[name[0]!.toUpperCase() + name.slice(1)] = inner.length > 0 ? query(value as ApiObject, inner) : value;
  }
  return answer;
}

export class BatchRunner {
  private readonly kept = new Map<string, ApiObject>();
  private references = 0;

  constructor(
    private readonly root: () => object,
    private readonly services: Record<string, object>,
    /** Told of everything that the model cannot do, since the add-in may swallow the error. */
    private readonly onFault: (message: string) => void,
    /** Throws for a member that this Excel is too old to have. */
    private readonly checkVersion: (name: string) => void,
  ) {}

  /** As in Excel, a batch stops at its first error, and what came before is not undone. */
  run({ Actions, ObjectPaths }: Batch) {
    const resolved = new Map<number, ApiObject | null>();
    const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] }: ArgumentInfo = {}) =>
      Arguments.map((value, index) => {
        const id = ReferencedObjectPathIds[index];
        return typeof id === "number" && id > 0 ? resolve(id) : value;
      });
    const follow = (path: ObjectPath): unknown => {
      if (path.ObjectPathType === PATH.root) return this.root();
      if (path.ObjectPathType === PATH.reference) return this.kept.get(path.Name);
      if (path.ObjectPathType === PATH.newObject) return this.services[member(this.services, path.Name)];
      const parent = resolve(path.ParentObjectPathId);
      if (!parent) return null;
      this.checkVersion(path.Name);
      if (path.ObjectPathType === PATH.property) return parent[member(parent, path.Name)];
      return call(parent, path.ObjectPathType === PATH.index ? "getItem" : path.Name, argumentsOf(path.ArgumentInfo));
    };
    const resolve = (id: number): ApiObject | null => {
      if (!resolved.has(id)) resolved.set(id, (follow(ObjectPaths[id]!) as ApiObject | undefined) ?? null);
      return resolved.get(id)!;
    };

    const Results: { ActionId: number; Value: unknown }[] = [];
    for (const [ActionIndex, action] of Actions.entries()) {
      try {
        const Value = this.act(action, resolve(action.ObjectPathId), argumentsOf(action.ArgumentInfo));
        Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        const { message } = error as Error;
        if (!(error instanceof ExcelError)) this.onFault(message);
        const Code = error instanceof ExcelError ? error.code : "NotImplemented";
        return { Error: { Code, Message: message, ActionIndex }, ProcessedResults: { Results } };
      }
    }
    return { Results };
  }

  private act(action: Action, object: ApiObject | null, values: unknown[]): unknown {
    const { ActionType, Name } = action;
    if (Name === "_RemoveReference") return void this.kept.delete(values[0] as string);
    if (!object) {
      if (ActionType === ACTION.instantiate || ActionType === ACTION.query || Name === "_KeepReference") return null;
      throw new ExcelError("InvalidObjectPath");
    }
    if (Name === "_KeepReference") return void this.kept.set((object.referenceId = `r${++this.references}`), object);
    for (const name of [Name, ...(action.QueryInfo?.Select ?? []).flatMap((path) => path.split("/"))])
      this.checkVersion(name);
    const reference = object.referenceId ? { _ReferenceId: object.referenceId } : {};
    switch (ActionType) {
      case ACTION.instantiate:
        return { ...identity(object), ...reference };
      case ACTION.query:
        return { ...(query(object, action.QueryInfo?.Select) as object), ...reference };
      case ACTION.method:
        return call(object, Name, values);
      case ACTION.set:
        return void (object[member(object, Name)] = values[0]);
      default:
        throw new Error(`The workbook model has no action of type ${ActionType}`);
    }
  }
}

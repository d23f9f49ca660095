import { Button } from "@fluentui/react-components";
import { type ComponentType, type ReactElement, useEffect, useState } from "react";
import { NOT_LOADED } from "../state/use-tasks";
import { useLayout } from "./layout";

/** What `load` gives; until then, `standIn` says that it is coming, or offers another try. */
export function useLoaded<T>(load: () => Promise<T>): { value?: T; standIn: ReactElement } {
  const layout = useLayout();
  const [state, setState] = useState<{ value?: T; failed?: boolean }>({});
  const wanted = !("value" in state || state.failed);
  useEffect(() => {
    if (!wanted) return;
    load().then(
      (value) => setState({ value }),
      () => setState({ failed: true }),
    );
  }, [load, wanted]);

  const standIn = state.failed ? (
    <div role="alert" className={layout.page}>
      <div className={layout.row}>
        {NOT_LOADED}
        <Button size="small" onClick={() => setState({})}>
          Try again
        </Button>
      </div>
    </div>
  ) : (
    <div className={layout.page} aria-busy>
      Loading…
    </div>
  );
  return { value: state.value, standIn };
}

/** Like `React.lazy`, but a failed load can be tried again. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return function OnDemand(props: Props): ReactElement {
    const { value: Loaded, standIn } = useLoaded(load);
    return Loaded ? <Loaded {...props} /> : standIn;
  };
}

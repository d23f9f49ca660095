import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useId } from "react";
import { RULE, useLayout } from "./layout";

const useStyles = makeStyles({
  card: { padding: "10px", border: RULE, borderRadius: tokens.borderRadiusLarge },
});

/** One thing that the user can do, under its name. */
export function Card({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const id = useId();
  const layout = useLayout();
  return (
    <section className={mergeClasses(layout.stack, useStyles().card)} aria-labelledby={id}>
      <h2 id={id} className={layout.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

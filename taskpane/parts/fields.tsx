import { Field, Input, makeStyles, Select } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)", gridTemplateRows: "auto", maxWidth: "420px" },
  label: { gridRowEnd: "auto", marginRight: "6px", paddingTop: "4px", paddingBottom: 0 },
  control: { minWidth: 0, alignSelf: "start", "& select": { minWidth: 0, width: "100%" } },
  message: { gridColumn: "1 / -1", marginBottom: "4px" },
  hint: { gridColumn: "1 / -1", textAlign: "right" },
});

export interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly id?: string;
  readonly error?: string;
  /** Under the field, while it has no error. */
  readonly hint?: string;
  readonly help?: string;
  readonly onFocus?: () => void;
}

/** A label, its control beside it, and any message under both. */
function Labelled(
  props: Pick<FieldProps, "label" | "error" | "hint" | "id"> & { children: ReactElement },
): ReactElement {
  const { label, error, hint, id, children } = props;
  const styles = useStyles();
  return (
    <Field
      className={styles.field}
      size="small"
      orientation="horizontal"
      label={{ children: label, className: styles.label, ...(id && { htmlFor: id }) }}
      validationMessage={error ? { children: error, className: styles.message } : undefined}
      hint={hint && !error ? { children: hint, className: styles.hint } : undefined}
    >
      {children}
    </Field>
  );
}

export function TextField(props: FieldProps & { placeholder?: string; after?: ReactElement }): ReactElement {
  const { label, error, hint, help, onChange, after, ...input } = props;
  const styles = useStyles();
  return (
    <Labelled label={label} error={error} hint={hint} id={props.id}>
      <Input
        {...input}
        className={styles.control}
        title={help}
        autoComplete="off"
        spellCheck={false}
        contentAfter={after}
        onChange={(_, { value }) => onChange(value)}
      />
    </Labelled>
  );
}

/** `options` are their own values; `children` are further `option` elements. */
export function ChoiceField(props: FieldProps & { options?: readonly string[]; children?: ReactNode }): ReactElement {
  const { label, error, help, onChange, options = [], children, ...select } = props;
  const styles = useStyles();
  return (
    <Labelled label={label} error={error} id={props.id}>
      <Select {...select} className={styles.control} title={help} onChange={(_, { value }) => onChange(value)}>
        {children}
        {/* A series may leave the user's catalogue while it is chosen. Another must not seem to be. */}
        {(children || options.includes(select.value) ? options : [...options, select.value]).map((option) => (
          <option key={option}>{option}</option>
        ))}
      </Select>
    </Labelled>
  );
}

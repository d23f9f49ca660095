import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import { usePane } from "../state/pane";

interface FileButtonProps {
  readonly accept: string;
  readonly onFile: (file: File) => void;
  readonly primary?: boolean;
  readonly children: string;
}

export function FileButton({ accept, onFile, primary, children }: FileButtonProps): ReactElement {
  const { busy } = usePane();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button
        size="small"
        appearance={primary ? "primary" : "secondary"}
        disabledFocusable={busy}
        onClick={() => input.current!.click()}
      >
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0];
          // The same file, mended and chosen again, must count as a change.
          target.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}

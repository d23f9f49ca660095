import { useEffect, useState } from "react";

export interface Answer<T> {
  readonly value?: T;
  readonly error?: string;
  /** It answers an earlier question. */
  readonly isStale: boolean;
}

/** What the worker says to the latest question, which must be memoised. The last answer stays until the next comes. */
export function useAnswer<T>(ask: () => Promise<T>): Answer<T> {
  const [answer, setAnswer] = useState<{ ask?: typeof ask; value?: T; error?: string }>({});
  useEffect(() => {
    let wanted = true;
    ask().then(
      (value) => wanted && setAnswer({ ask, value }),
      (error: Error) => wanted && setAnswer({ ask, error: error.message }),
    );
    return () => void (wanted = false);
  }, [ask]);
  return { value: answer.value, error: answer.error, isStale: answer.ask !== ask };
}

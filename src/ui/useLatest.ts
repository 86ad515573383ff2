import { useLayoutEffect, useRef } from 'react';

/** The newest value, for a listener or a timer that is set up once. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}

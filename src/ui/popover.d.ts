import 'react';

// React 18 passes these through to the DOM, but its types predate them.
declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the parameter must match React's own declaration
  interface HTMLAttributes<T> {
    popover?: 'auto' | 'manual';
    popovertarget?: string;
  }
}

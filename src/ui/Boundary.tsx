import { Component, Suspense, type ReactNode } from 'react';
import { t } from '../locales/index.ts';

/** Keeps one view's failure, or its wait for code, from taking the rest of the page with it. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  render() {
    if (!this.state.failed) return <Suspense>{this.props.children}</Suspense>;
    return (
      <div className="remark caution broken" role="alert">
        {t.app.viewFailed}{' '}
        <button type="button" className="link" onClick={() => this.setState({ failed: false })}>
          {t.app.tryAgain}
        </button>
      </div>
    );
  }
}

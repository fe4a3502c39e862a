import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../viewer/wording.ts';

interface BoundaryProps {
  /** "The plots" */
  name: string;
  /** When this changes, the part is tried again. */
  resetOn?: unknown;
  children: ReactNode;
}

/** Keeps a part that crashes, or fails to load, from taking the page with it. The state lives outside, so none is lost. */
export class Boundary extends Component<BoundaryProps, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: messageOf(error) };
  }

  override componentDidUpdate({ resetOn }: BoundaryProps, { error }: { error?: string }): void {
    if (error !== undefined && resetOn !== this.props.resetOn) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return <Suspense>{this.props.children}</Suspense>;
    return (
      <div className="card" role="alert">
        <p>
          {this.props.name} stopped working: {this.state.error} Your input is kept.
        </p>
        <button type="button" onClick={() => this.setState({ error: undefined })}>
          Try again
        </button>{' '}
        <button type="button" onClick={() => location.reload()}>
          Reload the page
        </button>
      </div>
    );
  }
}

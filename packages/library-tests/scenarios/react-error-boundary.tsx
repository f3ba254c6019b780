import { ErrorBoundary, useErrorBoundary } from 'react-error-boundary';
import type { Scenarios } from './support.ts';

let isBroken = true;

function Content({ children, isFallback = false }) {
  if (isBroken && !isFallback) throw new Error('Broken');
  return children;
}

// The hook starts in the fallback, and stays mounted when the boundary is reset.
export const Wrapper = ({ children }) => (
  <ErrorBoundary fallback={<Content isFallback>{children}</Content>} onReset={() => (isBroken = false)}>
    <Content>{children}</Content>
  </ErrorBoundary>
);

export const scenarios: Scenarios = {
  useErrorBoundary: { use: () => useErrorBoundary(), act: ({ resetBoundary }) => resetBoundary() },
};

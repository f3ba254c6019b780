// jsdom has no layout, and so nothing to resize.
class ResizeObserver {
  observe() {}
  unobserve() {}
  disconnect() {}
}

export default () => ({ prepare: (window) => Object.assign(window, { ResizeObserver }) });

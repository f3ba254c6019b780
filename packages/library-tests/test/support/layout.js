// jsdom lays nothing out, so it lacks what libraries watch sizes and media with. These never report a change.
class Observer {
  observe() {}
  unobserve() {}
  disconnect() {}
}

export function addLayoutWatchers(window) {
  const ignore = () => {};
  const listeners = {
    addListener: ignore,
    removeListener: ignore,
    addEventListener: ignore,
    removeEventListener: ignore,
  };
  Object.assign(window, {
    ResizeObserver: Observer,
    IntersectionObserver: Observer,
    matchMedia: (media) => ({ media, matches: false, ...listeners }),
  });
}

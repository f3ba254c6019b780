// Each release builds on the internals of the jotai of its day.
export default ({ is }) => ({ install: { jotai: is('<0.9') ? '2.10' : is('<0.9.4') ? '2.13' : '2' } });

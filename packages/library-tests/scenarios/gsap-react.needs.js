export default () => ({ install: { gsap: '3' } });

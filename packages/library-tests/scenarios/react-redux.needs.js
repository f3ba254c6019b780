export default () => ({ install: { '@reduxjs/toolkit': '2', redux: '5' } });

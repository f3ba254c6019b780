export default ({ is }) => (is('8') ? { scenario: 'tanstack-react-table.8.tsx' } : {});

// Before 6.4 there are no data routers.
import {
  MemoryRouter,
  Route,
  Routes,
  useLocation,
  useNavigate,
  useParams,
  useSearchParams,
} from 'react-router-dom';
import type { Scenarios } from './support.ts';

let navigate;

function Pages({ children }) {
  navigate = useNavigate();
  return (
    <Routes>
      <Route path="/" element={children} />
      <Route path="/:id" element={children} />
    </Routes>
  );
}

export const Wrapper = ({ children }) => (
  <MemoryRouter>
    <Pages>{children}</Pages>
  </MemoryRouter>
);

const toSibling = () => navigate('/other');

export const scenarios: Scenarios = {
  useNavigate: { use: () => useNavigate(), act: toSibling },
  useSearchParams: { use: () => useSearchParams(), act: ([, set]) => set({ page: '2' }) },
  useLocation: { use: () => useLocation(), act: toSibling },
  useParams: { use: () => useParams(), act: toSibling },
};

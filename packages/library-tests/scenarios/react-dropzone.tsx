import { useDropzone } from 'react-dropzone';
import type { Scenarios } from './support.ts';

let onDrop = () => {};

export const scenarios: Scenarios = {
  useDropzone: { use: () => useDropzone({ onDrop }), act: () => (onDrop = () => {}) },
};

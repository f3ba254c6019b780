import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['react-dropzone'];

const DROPZONE = [
  'fresh',
  each('rootRef inputRef', 'true'),
  each('open getRootProps getInputProps', 'changes("when an option such as onDrop or accept does")'),
];

export const reactDropzone: readonly Library[] = [
  {
    packages,
    versions: '^20.2.0',
    hooks: { useDropzone: [...DROPZONE, each('removeFile clearFiles', 'true')] },
  },
  { packages, versions: '14 - 20', hooks: { useDropzone: DROPZONE } },
];

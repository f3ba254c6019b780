// typescript-eslint's parser, with no types for a file that no tsconfig includes, as a team's config would have it.
import parser from '@typescript-eslint/parser';

export default {
  meta: parser.meta,
  parseForESLint(text, options) {
    try {
      return parser.parseForESLint(text, options);
    } catch (error) {
      if (!error.message.includes('was not found by the project service')) throw error;
      return parser.parseForESLint(text, { ...options, projectService: false });
    }
  },
};

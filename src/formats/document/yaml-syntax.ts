import { Composer, Lexer, Parser, type CST, type ErrorCode, type ParsedNode } from 'yaml';
import { text, type Text } from '../../kernel/text.ts';
import { DOCUMENT_LIMITS, errorAt, TOO_DEEP } from './tree.ts';

const CAUSES: Partial<Record<ErrorCode, Text>> = {
  TAB_AS_INDENT: text(
    'linjen er rykket ind med tabulator; YAML kræver mellemrum',
    'the line is indented with a tab; YAML needs spaces',
  ),
  BLOCK_AS_IMPLICIT_KEY: text(
    'en linje her er rykket forkert ind, eller en værdi med ": " mangler anførselstegn',
    'a line here is indented wrongly, or a value that holds ": " needs quotes around it',
  ),
  MULTILINE_IMPLICIT_KEY: text(
    'et felt her mangler kolon og mellemrum efter navnet',
    'a field here lacks the colon and the space after its name',
  ),
};

/** The parser's stack also holds the document and the value being read. */
const STACK_OVERHEAD = 2;

/** Checks the limits token by token, so that an oversized file is refused before it has filled memory or stack. */
function* boundedTokens(source: string): Generator<CST.Token> {
  const { nesting, yamlTokens } = DOCUMENT_LIMITS;
  const parser = new Parser();
  let count = 0;
  for (const token of new Lexer().lex(source)) {
    yield* parser.next(token);
    if (parser.stack.length > nesting + STACK_OVERHEAD) throw errorAt(source, parser.offset, TOO_DEEP);
    if (++count > yamlTokens) {
      throw errorAt(
        source,
        parser.offset,
        text(
          `den har over ${yamlTokens / 1e6} millioner YAML-symboler; gem den som JSON`,
          `it has over ${yamlTokens / 1e6} million YAML tokens; save it as JSON`,
        ),
      );
    }
  }
  yield* parser.end();
}

const holdsNothing = (node: ParsedNode | null) => !node || node.range[0] === node.range[1];

/** The one document in a YAML file, or null if there is none. */
export function parseYaml(source: string): ParsedNode | null {
  // The library's own check for repeated keys takes quadratic time.
  const composer = new Composer({ schema: 'core', merge: false, resolveKnownTags: false, uniqueKeys: false });
  let contents: ParsedNode | null = null;
  for (const document of composer.compose(boundedTokens(source), true, source.length)) {
    const [error] = document.errors;
    if (error)
      throw errorAt(
        source,
        error.pos[0],
        CAUSES[error.code] ??
          text(
            'det er ikke gyldig YAML; se efter anførselstegn, parenteser og indrykning her',
            `this is not valid YAML (${error.message})`,
          ),
      );
    if (holdsNothing(document.contents)) continue;
    if (contents)
      throw errorAt(
        source,
        document.range[0],
        text(
          'her begynder et nyt dokument; en fil rummer kun ét',
          'a second document starts here; a file holds only one',
        ),
      );
    contents = document.contents;
  }
  return contents;
}

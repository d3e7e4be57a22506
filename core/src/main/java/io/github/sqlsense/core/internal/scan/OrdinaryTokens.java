package io.github.sqlsense.core.internal.scan;

/** The scanner's quick way through the blanks, words and symbols that concern none of a lexicon's readers. */
final class OrdinaryTokens {
    private OrdinaryTokens() {}

    /** Adds those that start from one index up to another, and gives the index at which it stopped. */
    static int read(String text, Alphabet letters, Tokens out, int from, int last) {
        int at = from;
        while (at < last) {
            char c = text.charAt(at);
            int start = c < TokenTypes.ASCII ? letters.starts[c] : Alphabet.ASK;
            if (start == Alphabet.SKIP) {
                at++;
            } else if (start == Alphabet.ASK || out.isFull()) {
                break;
            } else if (start != Alphabet.READ_WORD) {
                out.add(start, letters.types.kind(start), at, at + 1);
                at++;
            } else {
                int end = readWord(text, letters, out, c, at);
                if (end < 0) {
                    break;
                }
                at = end;
            }
        }
        return at;
    }

    /** Adds a word and gives its end; -1 if a {@link WordReader} may want it, or it is not all ASCII. */
    private static int readWord(String text, Alphabet letters, Tokens out, char first, int start) {
        boolean[] parts = letters.wordParts;
        long key = Keywords.key(0, first);
        int end = start + 1;
        char next = ' ';
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            if (c >= parts.length || !parts[c]) {
                next = c;
                break;
            }
            key = Keywords.key(key, c);
        }
        int type = letters.types.keywords.find(key, text, start, end);
        if (letters.watchedKeywords[type]
                || (end == start + 1 && letters.watchedLetters[first])
                || (next != ' ' && !endsWord(letters, next, type))
                || (type != TokenTypes.WORD && start > 0 && text.charAt(start - 1) == '@')) {
            return -1;
        }
        out.add(type, letters.types.kind(type), start, end);
        return end;
    }

    private static boolean endsWord(Alphabet letters, char next, int type) {
        return next != '\''
                && next != '"'
                && next != '&'
                && (next != '.' || type == TokenTypes.WORD)
                && !letters.continuesWord(next);
    }
}

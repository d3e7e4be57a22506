package io.github.sqlsense.internal.embedded;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import java.util.List;

/** Finds the SQL that a script's statements hold as text. It is given each of them in turn, broken ones too. */
public interface EmbeddedFinder {
    List<Embedded> find(Tokens statement, TokenTypes types);
}

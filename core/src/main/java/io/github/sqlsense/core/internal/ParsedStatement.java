package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlNode;
import org.jspecify.annotations.Nullable;

/**
 * One range of the splitter, parsed. Services take a script as a sequence of these, so that only one tree is alive at a
 * time.
 *
 * @param program a program node that holds the statement; it holds none where nothing could be made out
 * @param error why the statement is broken, or null if it is valid
 * @param profile the dialect, release and settings in force for it
 * @param alternative whether it is not on the first way through a template's branches, or repeats a broken statement
 * @param speculative whether it is an alternative that rests on several conditions, which may never go together
 * @param bodyFault what the engine refuses in a routine's body beyond its syntax, for checks to report
 */
public record ParsedStatement(
        SqlNode program,
        @Nullable Diagnostic error,
        Profile profile,
        boolean alternative,
        boolean speculative,
        @Nullable Diagnostic bodyFault) {
    public ParsedStatement(SqlNode program, @Nullable Diagnostic error, Profile profile) {
        this(program, error, profile, false, false, null);
    }
}

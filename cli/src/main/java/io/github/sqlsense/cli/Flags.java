package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.options.Options;

/** A command, or a mixin of one, whose flags set options. They win over the project file. */
interface Flags {
    /** Adds the options whose flags were given. */
    Options addTo(Options options);
}

package io.github.sqlsense.entities;

import io.github.sqlsense.syntax.Position;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thing that a statement does to one object. Only the library implements this, and it may gain methods. */
public interface Access {
    /** What kind of object it is. Later releases may add constants. */
    enum ObjectKind {
        /** A table, or what is not known to be a view. */
        TABLE,
        /** A view. */
        VIEW,
        /** A database or schema. */
        DATABASE,
        /** A catalog. */
        CATALOG,
        /** A function that is not built in, or one that is and that changes something or runs other code. */
        FUNCTION,
        /** A procedure. */
        PROCEDURE,
        /** An index. */
        INDEX,
        /** A type or domain. */
        TYPE,
        /** A file or a directory. */
        FILE,
        /** A command line that the server runs. */
        PROGRAM,
        /** A setting, such as the role. */
        SETTING,
        /** It cannot be told. */
        UNKNOWN
    }

    /** What is done. Later releases may add constants, so deny one that you do not know. */
    enum Operation {
        /** Rows are read. */
        SELECT,
        /** Rows are added. */
        INSERT,
        /** Rows take the place of all that it has, or of a part. */
        OVERWRITE,
        /** Rows are changed. */
        UPDATE,
        /** Rows are removed. */
        DELETE,
        /** It is emptied. */
        TRUNCATE,
        /** It is created. */
        CREATE,
        /** It comes beside INSERT or CREATE, where a row or an object that is there is replaced. */
        REPLACE,
        /** Its definition or value changes. */
        ALTER,
        /** It is dropped. */
        DROP,
        /** Its definition is read, or a statement on it is planned. */
        DESCRIBE,
        /** A foreign key refers to it. */
        REFERENCE,
        /** It becomes the current one. */
        USE,
        /** It is called or run. */
        EXECUTE,
        /** A privilege on it is granted or revoked. */
        GRANT,
        /** A file is read. */
        READ,
        /** A file is written. */
        WRITE,
        /** Something else, such as a lock or a repair, or what cannot be told. */
        OTHER
    }

    /** Why an access is not known in full. Later releases may add constants. */
    enum Doubt {
        /** The statement has a syntax error, or is past a limit. */
        BROKEN,
        /** The name is known only when the statement runs. */
        COMPUTED_NAME,
        /** A template's placeholder may stand for any SQL. */
        PLACEHOLDER,
        /** SQL runs that cannot be read: a computed text, a body in another language, or a client's command. */
        UNREAD_SQL,
        /** A comment holds SQL that a newer server runs. */
        VERSIONED_COMMENT,
        /** The statement has no typed form, so it may touch more than the objects that are listed. */
        UNTYPED_STATEMENT,
        /** CASCADE reaches objects that the statement does not name. */
        CASCADE,
        /** The name is this object's or a column's, and only a catalog could tell. */
        AMBIGUOUS_NAME
    }

    /** What kind of object it is. */
    ObjectKind kind();

    /**
     * Its parts, outermost first, with those that the session supplies, and folded as the engine folds them. A file, a
     * program and a setting have one part. It is empty if no name is written.
     */
    List<String> name();

    /** What is done to it. */
    Operation operation();

    /**
     * The columns that are read in any role, or those that are written, folded likewise. A {@code *} stands for all
     * where they are not known. A column that may be any of several tables' is listed for each.
     */
    List<String> columns();

    /** The partition's columns that have a constant value, with those values. */
    Map<String, String> partition();

    /** Whether it is a table or view that the script has made, and that ends with the session. */
    boolean temporary();

    /** The view of the statement through which it is reached; empty unless views are looked through. */
    List<String> through();

    /** Null if the access is known in full. Deny the statement if any of its accesses has one. */
    @Nullable
    Doubt unknown();

    /** Where the statement first says so. */
    Position position();
}

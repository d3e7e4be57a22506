module com.example.outside {
    requires com.fasterxml.jackson.databind;
    requires com.google.gson;
    requires io.github.sqlsense;
    requires io.github.sqlsense.editor;
    requires io.github.sqlsense.protocol;
    requires org.antlr.antlr4.runtime;
    requires org.eclipse.lsp4j;
}

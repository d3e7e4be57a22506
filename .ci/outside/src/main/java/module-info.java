module com.example.outside {
    requires io.github.sqlsense;
    requires org.antlr.antlr4.runtime;
}

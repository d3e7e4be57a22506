package io.github.sqlsense.protocol;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Release;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.Review;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;

/** Diagnostics as a SARIF 2.1.0 log, which code scanning in CI reads. */
public final class Sarif {
    private static final Properties MEANINGS = meanings();

    private final ArrayNode results = Json.mapper().createArrayNode();
    private final Set<String> codes = new TreeSet<>();

    /** An empty log. Not thread-safe. */
    public Sarif() {}

    /** Adds the faults of the file at a path, and returns this. Code scanning wants it relative to the repository. */
    public Sarif add(String path, List<Diagnostic> diagnostics) {
        return add(path, new Review(diagnostics, List.of()));
    }

    /** The same for errors and warnings. */
    public Sarif add(String path, Review review) {
        String uri = uri(path);
        for (Finding finding : Finding.of(review)) {
            Diagnostic diagnostic = finding.diagnostic();
            codes.add(diagnostic.code());
            ObjectNode result =
                    results.addObject().put("ruleId", diagnostic.code()).put("level", finding.severity());
            result.putObject("message").put("text", text(diagnostic.message()));
            ObjectNode location = result.putArray("locations").addObject().putObject("physicalLocation");
            location.putObject("artifactLocation").put("uri", uri);
            region(location.putObject("region"), diagnostic.position());
            for (Fix fix : diagnostic.fixes()) {
                ObjectNode change = result.withArray("fixes")
                        .addObject()
                        .putArray("artifactChanges")
                        .addObject();
                change.putObject("artifactLocation").put("uri", uri);
                ObjectNode replacement = change.putArray("replacements").addObject();
                region(replacement.putObject("deletedRegion"), fix.position());
                replacement.putObject("insertedContent").put("text", fix.replacement());
            }
        }
        return this;
    }

    /** The log. */
    public String toJson() {
        ObjectNode log = Json.mapper().createObjectNode();
        log.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json").put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ObjectNode driver = run.putObject("tool").putObject("driver");
        ArrayNode rules =
                driver.put("name", "sqlsense").put("version", Release.version()).putArray("rules");
        codes.forEach(code -> describe(rules.addObject(), code));
        run.put("columnKind", "utf16CodeUnits").set("results", results);
        return log.toPrettyString();
    }

    /** GitHub refuses a rule without these three texts. */
    private static void describe(ObjectNode rule, String code) {
        String title = Character.toUpperCase(code.charAt(0)) + code.substring(1).replace('-', ' ');
        String meaning = MEANINGS.getProperty(code, title + ".");
        rule.put("id", code);
        rule.putObject("shortDescription").put("text", text(title));
        rule.putObject("fullDescription").put("text", text(meaning));
        rule.putObject("help").put("text", text(meaning));
    }

    /** In a message a single brace starts a placeholder, as in {@code {0}}. */
    private static String text(String message) {
        return message.replace("{", "{{").replace("}", "}}");
    }

    private static Properties meanings() {
        Properties meanings = new Properties();
        try (InputStream in = Objects.requireNonNull(Sarif.class.getResourceAsStream("codes.properties"))) {
            meanings.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return meanings;
    }

    private static void region(ObjectNode region, Position position) {
        region.put("startLine", position.startLine())
                .put("startColumn", position.startColumn())
                .put("endLine", position.endLine())
                .put("endColumn", position.endColumn());
    }

    private static String uri(String name) {
        if (new File(name).isAbsolute()) {
            return Path.of(name).normalize().toUri().toASCIIString();
        }
        return URLEncoder.encode(
                        name.replace(File.separatorChar, '/').replaceFirst("^(?:\\./)+", ""), StandardCharsets.UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20");
    }
}

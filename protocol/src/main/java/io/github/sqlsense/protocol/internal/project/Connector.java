package io.github.sqlsense.protocol.internal.project;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens connections with a driver from the user's jars. What it throws holds neither the password nor the URL. */
final class Connector {
    private static final String USER = "SQLSENSE_JDBC_USER";
    private static final String PASSWORD = "SQLSENSE_JDBC_PASSWORD";
    private static final Pattern PASSWORD_IN_URL =
            Pattern.compile("(?i)(?:password|pwd|secret|token)\\w*=([^&;]+)|//[^/:@]*:([^/]+)@");
    /** Each keystroke would otherwise wait for a database that is down. */
    private static final Duration REST = Duration.ofSeconds(5);

    private final String url;
    private final List<Path> jars;
    private @Nullable ClassLoader loader;
    private @Nullable String failure;
    private long failedAt;

    Connector(String url, List<Path> jars) {
        this.url = url;
        this.jars = jars;
    }

    synchronized Connection connect() throws SQLException {
        if (failure == null || System.nanoTime() - failedAt > REST.toNanos()) {
            try {
                return open();
            } catch (SQLException | IOException | RuntimeException | LinkageError | ServiceConfigurationError e) {
                failure = withoutSecrets(e instanceof SQLException ? String.valueOf(e.getMessage()) : e.toString());
                failedAt = System.nanoTime();
            }
        }
        throw new SQLException(failure);
    }

    private Connection open() throws SQLException, IOException {
        Properties account = new Properties();
        Optional.ofNullable(System.getenv(USER)).ifPresent(user -> account.setProperty("user", user));
        Optional.ofNullable(System.getenv(PASSWORD)).ifPresent(password -> account.setProperty("password", password));
        if (loader == null) {
            // The jars do not see ours, so a driver may bring its own Jackson or ANTLR.
            loader = jars.isEmpty()
                    ? Connector.class.getClassLoader()
                    : new URLClassLoader(urls(), ClassLoader.getPlatformClassLoader());
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
                Connection connection = driver.acceptsURL(url) ? driver.connect(url, account) : null;
                if (connection != null) {
                    return connection;
                }
            }
        } finally {
            thread.setContextClassLoader(before);
        }
        throw new SQLException(
                jars.isEmpty()
                        ? "No driver takes the JDBC URL. Give its jar with --driver."
                        : "No driver in " + jars + " takes the JDBC URL.");
    }

    /** A folder stands for the jars in it. */
    private URL[] urls() throws SQLException, IOException {
        List<URL> urls = new ArrayList<>();
        for (Path given : jars) {
            if (!Files.exists(given)) {
                throw new SQLException("The driver " + given + " does not exist.");
            }
            try (Stream<Path> files = Files.isDirectory(given)
                    ? Files.list(given).filter(file -> file.toString().endsWith(".jar"))
                    : Stream.of(given)) {
                for (Path jar : files.sorted().toList()) {
                    urls.add(jar.toUri().toURL());
                }
            }
        }
        return urls.toArray(URL[]::new);
    }

    private String withoutSecrets(String message) {
        List<String> secrets = new ArrayList<>(List.of(url, System.getenv().getOrDefault(PASSWORD, "")));
        PASSWORD_IN_URL
                .matcher(url)
                .results()
                .forEach(found -> secrets.add(found.group(found.group(1) == null ? 2 : 1)));
        return secrets.stream()
                .filter(secret -> !secret.isEmpty())
                .reduce(message, (text, secret) -> text.replace(secret, "***"));
    }
}

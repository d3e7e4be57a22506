package io.github.sqlsense.editor.internal.http;

import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who may call the server. Without a token, it is programs on this machine, and not the pages of other sites that its
 * browser runs.
 *
 * @param token what callers must send as {@code Authorization: Bearer}, or null
 * @param origins the other sites whose pages may call
 */
public record Guards(@Nullable String token, List<String> origins) {
    public static final Guards THIS_MACHINE = new Guards(null, List.of());

    /** Any port will do, as a tunnel may give the server another. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(?:127(?:\\.\\d{1,3}){3}|localhost|\\[(?:::|(?:0:){7})1])(?::\\d{1,5})?");

    private static final Pattern JSON = Pattern.compile("(?i)application/json\\s*(?:;.*)?");
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");

    /** A site that points its own name at 127.0.0.1 shows in Host, and one that calls 127.0.0.1 shows in Origin. */
    void requireKnownSite(HttpExchange exchange) throws Refusal {
        List<String> hosts = header(exchange, "Host");
        if (token == null
                && (hosts.size() != 1 || !LOOPBACK.matcher(hosts.get(0)).matches())) {
            throw new Refusal(403, "The Host header must name 127.0.0.1 or localhost.");
        }
        for (String origin : header(exchange, "Origin")) {
            if (origins.stream().anyMatch(origin::equalsIgnoreCase)) {
                exchange.getResponseHeaders().set("Access-Control-Allow-Origin", origin);
                exchange.getResponseHeaders().set("Vary", "Origin");
            } else if (hosts.stream().noneMatch(host -> origin.equalsIgnoreCase("http://" + host))) {
                throw new Refusal(403, "A page of another site may not call this server. See serve --allow-origin.");
            }
        }
    }

    void requireToken(HttpExchange exchange) throws Refusal {
        if (token != null
                && header(exchange, "Authorization").stream()
                        .map(BEARER::matcher)
                        .noneMatch(given -> given.matches()
                                && MessageDigest.isEqual(
                                        given.group(1).getBytes(StandardCharsets.UTF_8),
                                        token.getBytes(StandardCharsets.UTF_8)))) {
            exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
            throw new Refusal(401, "Send the server's token in the header 'Authorization: Bearer TOKEN'.");
        }
    }

    public static void requireMethod(HttpExchange exchange, String method) throws Refusal {
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new Refusal(405, "The method must be " + method + ".");
        }
    }

    /** A page cannot send this type to another site without asking that site first. */
    static void requireJson(HttpExchange exchange) throws Refusal {
        if (header(exchange, "Content-Type").stream().noneMatch(JSON.asMatchPredicate())) {
            throw new Refusal(415, "The Content-Type must be application/json.");
        }
    }

    private static List<String> header(HttpExchange exchange, String name) {
        return exchange.getRequestHeaders().getOrDefault(name, List.of());
    }
}

package com.example.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.SqlLanguageServer;
import io.github.sqlsense.protocol.Operations;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** Asks the JSON operations and the language server one question each. */
public final class Embedded {
    private Embedded() {}

    public static void main(String[] args) {
        String answer =
                Operations.standard().answer("{\"op\": \"validate\", \"dialect\": \"hive\", \"sql\": \"SELEC 1\"}");
        System.out.println("protocol: " + found("unexpected-token", answer));

        String request =
                "{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"initialize\", \"params\": {\"capabilities\": {}}}";
        byte[] framed = ("Content-Length: " + request.length() + "\r\n\r\n" + request).getBytes(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SqlLanguageServer(Sql.hive()).serve(new ByteArrayInputStream(framed), out);
        System.out.println("editor: " + found("capabilities", out.toString(UTF_8)));
    }

    private static String found(String word, String answer) {
        return answer.contains(word) ? word : answer;
    }
}

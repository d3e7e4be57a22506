package io.github.sqlsense.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.v4.Tool;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/**
 * The files of one dialect, made ready for ANTLR: rules that are overridden or never reached are blanked, the tokens
 * are declared, and {@code plainKeyword} is added. Lines keep their numbers, so ANTLR's messages fit the originals.
 */
final class GrammarFiles {
    /** The scanner relies on these having the same numbers in every grammar. Type 0 is the end of the input. */
    static final List<String> FIXED_TOKENS = List.of(
            "EOF",
            "Word",
            "IntegerLiteral",
            "DecimalLiteral",
            "FloatLiteral",
            "Placeholder",
            "Stray",
            "Unclosed",
            "';'",
            "'('",
            "')'",
            "','",
            "'.'");

    private static final String PLAIN_KEYWORD = "plainKeyword";
    private static final String ROOT_ENDING = "Parser.g4";

    private record GrammarFile(String name, String text, GrammarRootAST tree) {}

    private record Rule(String name, GrammarFile file, GrammarAST tree) {}

    private final List<GrammarFile> files = new ArrayList<>();
    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final Set<String> reached = new HashSet<>();
    private final Set<String> wordClasses = new TreeSet<>(Set.of(PLAIN_KEYWORD));
    private final Set<String> classified = new HashSet<>();
    private final Set<String> terminals = new TreeSet<>();

    /** For each keyword that a class lists only in some releases, the gates of those. */
    private final Map<String, List<String>> gatedWords = new TreeMap<>();

    private final @Nullable Gates gates;
    private final List<String> plainAlternatives;
    private boolean marked;

    /** With gates it is the grammar of all releases, and without them that of the default one. */
    GrammarFiles(Path folder, Path common, @Nullable Gates gates) throws IOException {
        this.gates = gates;
        GrammarFile root = read(folder.resolve(rootName(folder) + ".g4"));
        for (GrammarAST imports : root.tree().getAllChildrenWithType(ANTLRParser.IMPORT)) {
            for (GrammarAST imported : imports.getChildrenAsArray()) {
                Path own = folder.resolve(imported.getText() + ".g4");
                Path found = Files.exists(own) ? own : common.resolve(own.getFileName());
                if (!Files.exists(found)) {
                    throw new GrammarException(root.name() + " imports " + imported.getText() + ", which is neither in "
                            + folder + " nor among the shared rules in " + common);
                }
                read(found);
            }
        }
        for (Rule rule : rules.values()) {
            if (holdsKeywords(rule.file().name())) {
                classify(rule);
            }
        }
        reach();
        plainAlternatives = plainAlternatives();
    }

    static boolean holdsKeywords(String file) {
        return file.endsWith("Keywords.g4");
    }

    /** Whether any file has a release mark. */
    boolean isMarked() {
        return marked;
    }

    private void classify(Rule rule) {
        wordClasses.add(rule.name());
        GrammarAST body = (GrammarAST) rule.tree().getFirstChildWithType(ANTLRParser.BLOCK);
        for (GrammarAST alternative : body.getAllChildrenWithType(ANTLRParser.ALT)) {
            List<String> words = alternative.getNodesWithType(ANTLRParser.TOKEN_REF).stream()
                    .map(GrammarAST::getText)
                    .toList();
            String gate = words.stream().filter(Gates::isGate).findFirst().orElse(null);
            for (String word : words) {
                if (gate == null) {
                    classified.add(word);
                } else {
                    gatedWords.computeIfAbsent(word, key -> new ArrayList<>()).add(gate);
                }
            }
        }
    }

    /** The keywords that no class lists: a set of those that none ever does, and a gated set for each other group. */
    private List<String> plainAlternatives() {
        Map<String, List<String>> byGate = new TreeMap<>();
        for (String token : terminals) {
            if (token.matches("[A-Z][A-Z0-9_]*") && !token.equals("EOF") && !classified.contains(token)) {
                List<String> listing = gatedWords.get(token);
                String gate = listing == null || gates == null ? "" : gates.unless(listing);
                byGate.computeIfAbsent(gate, key -> new ArrayList<>()).add(token);
            }
        }
        byGate.keySet().stream().filter(Gates::isGate).forEach(terminals::add);
        return byGate.entrySet().stream()
                .map(group -> String.format(
                        byGate.size() == 1 ? "%s %s" : "%s (%s)", group.getKey(), String.join(" | ", group.getValue())))
                .toList();
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** The name of the folder's root grammar. */
    static String rootName(Path folder) throws IOException {
        for (Path file : list(folder)) {
            String name = file.getFileName().toString();
            if (name.endsWith(ROOT_ENDING)) {
                return name.substring(0, name.length() - ".g4".length());
            }
        }
        throw new GrammarException(folder + " has no file whose name ends in " + ROOT_ENDING);
    }

    /** The tokens as the grammar writes them, by type. */
    List<String> tokens() {
        Set<String> all = new LinkedHashSet<>(FIXED_TOKENS);
        all.addAll(terminals);
        return List.copyOf(all);
    }

    /** The rules in which a keyword stands as a name. */
    Set<String> wordClasses() {
        return wordClasses;
    }

    /** Writes the files into a folder, and returns the root. */
    Path stage(Path stage) throws IOException {
        Files.createDirectories(stage);
        StringBuilder declarations = new StringBuilder();
        List<String> tokens = tokens();
        for (int type = 1; type < tokens.size(); type++) {
            if (tokens.get(type).startsWith("'")) {
                // ANTLR writes an accessor for every symbol but those that are named like its own.
                declarations.append("T__").append(type).append('=').append(type).append('\n');
            }
            declarations.append(tokens.get(type)).append('=').append(type).append('\n');
        }
        Files.writeString(stage.resolve("Tokens.tokens"), declarations);
        for (GrammarFile file : files) {
            String text = withoutDeadRules(file);
            Files.writeString(stage.resolve(file.name()), file.equals(files.get(0)) ? completeRoot(text) : text);
        }
        return stage.resolve(files.get(0).name());
    }

    private String completeRoot(String text) {
        String root = text.replaceFirst("(?m)^parser grammar \\w+;", "$0 options { tokenVocab = Tokens; }");
        return reached.contains(PLAIN_KEYWORD)
                ? root + "\n" + PLAIN_KEYWORD + " : " + String.join(" | ", plainAlternatives) + " ;\n"
                : root;
    }

    private GrammarFile read(Path path) throws IOException {
        String written = Files.readString(path);
        marked |= written.contains("/*@");
        MarkedText marks = new MarkedText(path.toString(), written);
        String text = gates == null ? marks.byDefault() : marks.withGates(gates::tokenOf);
        ANTLRStringStream in = new ANTLRStringStream(text);
        in.name = path.toString();
        Tool tool = new Tool(new String[] {"-encoding", "UTF-8"});
        GrammarRootAST tree = tool.parse(path.toString(), in);
        if (tree == null || tool.getNumErrors() > 0) {
            throw new GrammarException(path + " has errors, listed above");
        }
        GrammarFile file = new GrammarFile(path.getFileName().toString(), text, tree);
        files.add(file);
        for (GrammarAST rule : tree.getNodesWithType(ANTLRParser.RULE)) {
            String name = rule.getChild(0).getText();
            if (!rule.getNodesWithType(ANTLRParser.ACTION).isEmpty()
                    || !rule.getNodesWithType(ANTLRParser.SEMPRED).isEmpty()) {
                throw new GrammarException(path + ": " + name + " has an action or a predicate");
            }
            rules.putIfAbsent(name, new Rule(name, file, rule));
        }
        return file;
    }

    private void reach() {
        Deque<String> todo = new ArrayDeque<>(List.of("program"));
        while (!todo.isEmpty()) {
            String name = todo.pop();
            Rule rule = rules.get(name);
            if (reached.add(name) && rule != null) {
                todo.addAll(texts(rule, ANTLRParser.RULE_REF));
                terminals.addAll(texts(rule, ANTLRParser.TOKEN_REF));
                terminals.addAll(texts(rule, ANTLRParser.STRING_LITERAL));
            }
        }
        terminals.addAll(classified);
        terminals.addAll(gatedWords.keySet());
    }

    private static List<String> texts(Rule rule, int type) {
        GrammarAST body = (GrammarAST) rule.tree().getFirstChildWithType(ANTLRParser.BLOCK);
        return body.getNodesWithType(type).stream().map(GrammarAST::getText).toList();
    }

    private String withoutDeadRules(GrammarFile file) {
        char[] text = file.text().toCharArray();
        for (GrammarAST tree : file.tree().getNodesWithType(ANTLRParser.RULE)) {
            String name = tree.getChild(0).getText();
            Rule winner = rules.get(name);
            if (winner == null || !winner.file().equals(file) || !reached.contains(name)) {
                int start = ((CommonToken) file.tree().tokenStream.get(tree.getTokenStartIndex())).getStartIndex();
                int stop = ((CommonToken) file.tree().tokenStream.get(tree.getTokenStopIndex())).getStopIndex();
                for (int at = start; at <= stop; at++) {
                    text[at] = text[at] == '\n' ? '\n' : ' ';
                }
            }
        }
        return new String(text);
    }
}

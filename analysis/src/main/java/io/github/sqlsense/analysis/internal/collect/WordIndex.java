package io.github.sqlsense.analysis.internal.collect;

import java.util.ArrayList;
import java.util.List;

/** An immutable index from words to the numbers of the things that are filed under them. */
public final class WordIndex {
    public static final WordIndex EMPTY = new WordIndex(SortedTree.empty());

    private final SortedTree<Posting, Posting> postings;

    /** A thing under a word. */
    public record Posting(String word, int id) implements Comparable<Posting> {
        @Override
        public int compareTo(Posting other) {
            int order = word.compareTo(other.word);
            return order == 0 ? Integer.compare(id, other.id) : order;
        }
    }

    private WordIndex(SortedTree<Posting, Posting> postings) {
        this.postings = postings;
    }

    public WordIndex with(String word, int id) {
        Posting posting = new Posting(word, id);
        return new WordIndex(postings.with(posting, posting));
    }

    public WordIndex without(String word, int id) {
        return new WordIndex(postings.without(new Posting(word, id)));
    }

    /** The first few things under a word, by their numbers. */
    public List<Posting> under(String word, int most) {
        return matching(word, true, most);
    }

    /** The first few things under the words with this start, by their words. */
    public List<Posting> startingWith(String start, int most) {
        return matching(start, false, most);
    }

    /** All that is filed under this word and under those that sort after it. */
    public Iterable<Posting> from(String word) {
        return postings.from(new Posting(word, Integer.MIN_VALUE));
    }

    private List<Posting> matching(String word, boolean whole, int most) {
        if (postings.isEmpty()) {
            return List.of();
        }
        List<Posting> found = new ArrayList<>(2);
        for (Posting posting : from(word)) {
            if (found.size() == most || !(whole ? posting.word.equals(word) : posting.word.startsWith(word))) {
                break;
            }
            found.add(posting);
        }
        return found;
    }
}

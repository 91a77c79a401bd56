package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.StringValue;
import dev.stackmark.tcl.internal.value.Value;

/**
 * The first word of a call that an ensemble, alias or forward has rewritten. It remembers the words that the script
 * wrote, so that a usage error can show those.
 */
public final class RewrittenName extends StringValue {
    /** The word that this spells, which remembers the command that it names. */
    final Value name;

    private final Value[] original;
    private final int removed;
    private final int inserted;

    /** The first {@code removed} words of {@code original} have given way to {@code inserted} words, this one first. */
    public RewrittenName(Value name, Value[] original, int removed, int inserted) {
        super(name.toString());
        this.name = name;
        this.original = original;
        this.removed = removed;
        this.inserted = inserted;
    }

    /** The words with an abbreviated one spelt out, as usage errors show it. They are not copied if it is in full. */
    public static Value[] speltOut(Value[] args, int position, String word) {
        if (args[position].is(word)) {
            return args;
        }
        Value[] spelt = ListValue.slice(args, 0, args.length);
        spelt[position] = Value.of(word);
        return spelt;
    }

    /** The words as the script wrote them. */
    public static Value[] original(Value[] args) {
        Value[] words = args;
        while (words[0] instanceof RewrittenName name && name.inserted <= words.length) {
            words = ListValue.of(ListValue.slice(name.original, 0, name.removed))
                    .followedBy(words, name.inserted);
        }
        return words;
    }

    /** The words of {@code args} with the first {@code removed} replaced by {@code prefix}. */
    public static Value[] rewrite(Value[] args, int removed, ListValue prefix) {
        Value[] words = prefix.followedBy(args, removed);
        words[0] = new RewrittenName(words[0], args, removed, prefix.size());
        return words;
    }
}

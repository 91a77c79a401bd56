package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** A call on an object, at one link of its chain. */
public final class MethodCall {
    final Chain chain;
    final int position;
    final Chain.Link link;

    private final Instance self;
    private final Value[] words;
    private final int firstArgument;

    MethodCall(Instance self, Chain chain, int position, Value[] words, int firstArgument) {
        this.self = self;
        this.chain = chain;
        this.position = position;
        this.link = chain.links[position];
        this.words = words;
        this.firstArgument = firstArgument;
    }

    public Instance self() {
        return self;
    }

    /** The whole command. Those before the {@link #firstArgument} name the object and the method. */
    public Value[] words() {
        return words;
    }

    public int firstArgument() {
        return firstArgument;
    }

    public String methodName() {
        return method().name;
    }

    /** The definitions that the running method belongs to. */
    public Definitions declarer() {
        return method().declarer;
    }

    public boolean isFilter() {
        return link.filterDeclarer() != null;
    }

    public boolean hasNext() {
        return position + 1 < chain.links.length;
    }

    /** Calls the next implementation, in the current frame, on {@code nextWords[nextFirstArgument..]}. */
    public EvalOutcome next(Value[] nextWords, int nextFirstArgument) {
        return at(position + 1, nextWords, nextFirstArgument).start();
    }

    MethodCall at(int nextPosition, Value[] nextWords, int nextFirstArgument) {
        if (nextPosition == chain.links.length) {
            throw nothingNext();
        }
        return new MethodCall(self, chain, nextPosition, nextWords, nextFirstArgument);
    }

    TclException nothingNext() {
        return Errors.of("no next " + kind() + " implementation", "NOTHING_NEXT");
    }

    /** {@code method}, {@code constructor} or {@code destructor}. */
    String kind() {
        return switch (methodName()) {
            case Method.CONSTRUCTOR -> "constructor";
            case Method.DESTRUCTOR -> "destructor";
            default -> "method";
        };
    }

    Method method() {
        return link.method();
    }

    Interp interp() {
        return self.system.interp;
    }

    Value argument(int index) {
        return words[firstArgument + index];
    }

    int argumentCount() {
        return words.length - firstArgument;
    }

    ListValue arguments() {
        return ListValue.ofTail(words, firstArgument);
    }

    void checkArguments(int fewest, int most, String usage) {
        Usage.check(words, firstArgument, fewest, most, usage);
    }

    EvalOutcome start() {
        boolean filtering = link.filterDeclarer() != null || (chain.mode & Chain.UNFILTERED) != 0;
        return filtering == self.filtering ? link.behaviour().run(this) : startWithFiltering(filtering);
    }

    private EvalOutcome startWithFiltering(boolean filtering) {
        self.filtering = filtering;
        return EngineTask.then(attempt(), outcome -> {
            self.filtering = !filtering;
            return outcome;
        });
    }

    /** Like {@link #start}, with an error as the outcome instead of thrown. */
    EvalOutcome attempt() {
        try {
            return start();
        } catch (TclException error) {
            return error;
        }
    }
}

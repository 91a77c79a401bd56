package dev.stackmark.tcl.internal.lists;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** One call of {@code lsort}. */
final class Sort {
    private static final Choices OPTIONS = new Choices(
            "option",
            "-ascii",
            "-command",
            "-decreasing",
            "-dictionary",
            "-increasing",
            "-index",
            "-indices",
            "-integer",
            "-nocase",
            "-real",
            "-stride",
            "-unique");

    private final Ordering ordering = new Ordering();
    private final ListValue list;
    private @Nullable Value command;
    private boolean indices;
    private boolean unique;
    private int stride = 1;

    /** Which element of each group is compared. */
    private int offset;

    Sort(Value[] args) {
        int end = args.length - 1;
        for (int i = 1; i < end; i++) {
            String option = OPTIONS.match(args[i]);
            switch (option) {
                case "-command" -> command = Ordering.optionValue(args, ++i, end, option, "comparison command");
                case "-index" -> ordering.setPath(Ordering.optionValue(args, ++i, end, option, "list index"));
                case "-stride" ->
                    setStride(Ordering.optionValue(args, ++i, end, option, "stride length")
                            .toInt());
                case "-indices" -> indices = true;
                case "-unique" -> unique = true;
                case "-nocase", "-increasing", "-decreasing" -> ordering.set(option);
                default -> {
                    ordering.set(option);
                    command = null;
                }
            }
        }
        list = args[end].toList();
    }

    private void setStride(int length) {
        if (length < 2) {
            throw error("stride length must be at least 2", "BADSTRIDE");
        }
        stride = length;
    }

    EvalOutcome run(Interp interp) {
        ListValue prefix = command == null ? null : command.toList();
        if (stride > 1 && list.size() > 0) {
            checkGroups();
        }
        SortKey[] keys = new SortKey[list.size() / stride];
        for (int i = 0; i < keys.length; i++) {
            Value compared = compared(i * stride);
            keys[i] = prefix == null ? ordering.keyOf(compared, i * stride) : new SortKey(0, "", i * stride);
        }
        if (prefix != null) {
            return EngineTask.callback(new ByCommand(interp, prefix, keys));
        }
        MergeSort sort = new MergeSort(keys, unique);
        while (sort.needsComparison()) {
            sort.decide(ordering.compare(sort.left(), sort.right()));
        }
        return result(keys, sort.size());
    }

    /** With {@code -stride}, the first index of {@code -index} chooses within the group. */
    private void checkGroups() {
        if (list.size() % stride != 0) {
            throw error("list size must be a multiple of the stride length", "BADSTRIDE");
        }
        Value[] path = ordering.path;
        if (path.length > 0) {
            offset = Index.resolve(path[0], stride - 1);
            if (offset < 0 || offset >= stride) {
                throw error(
                        "when used with \"-stride\", the leading \"-index\" value must be within the group",
                        "BADINDEX");
            }
            ordering.path = ListValue.slice(path, 1, path.length);
        }
    }

    private Value compared(int position) {
        return ordering.select(list.get(position + offset));
    }

    private ListValue result(SortKey[] sorted, int count) {
        Value[] elements = new Value[count * stride];
        for (int group = 0; group < count; group++) {
            for (int i = 0; i < stride; i++) {
                int position = sorted[group].position() + i;
                elements[group * stride + i] = indices ? Value.of(position) : list.get(position);
            }
        }
        return ListValue.of(elements);
    }

    private static TclException error(String message, String cause) {
        return new TclException(message, "TCL", "OPERATION", "LSORT", cause);
    }

    /** Sorts by the answers of a command. */
    private final class ByCommand extends EngineTask {
        private final Interp interp;
        private final ListValue prefix;
        private final SortKey[] keys;
        private final MergeSort sort;

        ByCommand(Interp interp, ListValue prefix, SortKey[] keys) {
            super(Kind.CALL);
            this.interp = interp;
            this.prefix = prefix;
            this.keys = keys;
            this.sort = new MergeSort(keys, unique);
        }

        @Override
        protected EvalOutcome start() {
            if (!sort.needsComparison()) {
                return result(keys, sort.size());
            }
            Value[] pair = {
                compared(sort.left().position()), compared(sort.right().position())
            };
            return interp.invoke(prefix.followedBy(pair, 0)).logged();
        }

        @Override
        protected EvalOutcome resume(EvalOutcome outcome) {
            if (!(outcome instanceof Value answer)) {
                return outcome instanceof TclException error ? error.addContext("-compare command") : outcome;
            }
            int order;
            try {
                order = Integer.signum(answer.toInt());
            } catch (TclException notAnInteger) {
                throw error("-compare command returned non-integer result", "COMPARISONFAILED");
            }
            sort.decide(ordering.decreasing ? -order : order);
            return start();
        }
    }
}

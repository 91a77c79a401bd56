package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Calculate;
import dev.stackmark.tcl.internal.engine.Caught;
import dev.stackmark.tcl.internal.engine.Exists;
import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Jump;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Link;
import dev.stackmark.tcl.internal.engine.Load;
import dev.stackmark.tcl.internal.engine.MakeList;
import dev.stackmark.tcl.internal.engine.Move;
import dev.stackmark.tcl.internal.engine.Place;
import dev.stackmark.tcl.internal.engine.Query;
import dev.stackmark.tcl.internal.engine.Region;
import dev.stackmark.tcl.internal.engine.Return;
import dev.stackmark.tcl.internal.engine.ScopeStep;
import dev.stackmark.tcl.internal.engine.Store;
import dev.stackmark.tcl.internal.engine.Update;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.flags.OutOfLine;
import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.parse.Parser;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.parse.Substitutions;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.ScopeCommand;
import dev.stackmark.tcl.internal.runtime.VariableCommand;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;

/** Chooses the code for a call of a built-in command. */
final class InlineCommands {
    private InlineCommands() {}

    /** Emits the call in line and returns true, or emits nothing and returns false. */
    static boolean compile(CommandEntry entry, Call call) {
        String name = Objects.requireNonNull(entry.builtinName());
        int size = call.size();
        return switch (name) {
            case "::if",
                    "::while",
                    "::for",
                    "::foreach",
                    "::lmap",
                    "::switch",
                    "::catch",
                    "::try",
                    "::tcl::dict::for",
                    "::tcl::dict::map" -> control((Control) entry.command(), call);
            case "::set" -> (size == 2 || size == 3) && set(call);
            case "::expr" -> size == 2 && expression(call);
            case "::return" -> size <= 2 && returning(call);
            case "::break", "::continue" -> size == 1 && leaveLoop(call, name.equals("::break"));
            case "::incr",
                    "::lset",
                    "::tcl::dict::set",
                    "::tcl::dict::unset",
                    "::tcl::dict::incr",
                    "::tcl::dict::append",
                    "::tcl::dict::lappend" -> size > 1 && entry.accepts(size) && update(name, entry.command(), call);
            case "::append" ->
                size == 3
                        ? update(name, VariableCommand.APPEND, call)
                        : !Flags.TCL_NO_SHORTCUTS && size > 3 && appendEach(call);
            case "::lappend" -> size > 2 && update(name, VariableCommand.LAPPEND, call);
            case "::tcl::dict::with", "::tcl::dict::update" -> size > 2 && scope((ScopeCommand) entry.command(), call);
            case "::subst" -> size == 2 && substitution(call);
            default -> !Flags.TCL_NO_SHORTCUTS && shortcut(name, entry, call);
        };
    }

    /** Commands that could as well be called, but are too common for that. */
    private static boolean shortcut(String name, CommandEntry entry, Call call) {
        int size = call.size();
        return switch (name) {
            case "::tcl::info::exists" ->
                size == 2
                        && Operands.isPlace(call.word(1))
                        && emit(call, new Exists(Operands.place(call.block, call.word(1), true)));
            case "::variable" -> LinkCompiler.compile(Link.Kind.VARIABLE, entry, call);
            case "::global" -> LinkCompiler.compile(Link.Kind.GLOBAL, entry, call);
            case "::tcl::namespace::upvar" -> LinkCompiler.compile(Link.Kind.NAMESPACE_UPVAR, entry, call);
            case "::list" -> emit(call, new MakeList(arguments(call)));
            case "::lindex" ->
                size == 3 ? query(call, Query.Kind.LIST_PATH) : size > 3 && descend(call, Query.Kind.LIST_ELEMENT);
            case "::lassign" -> size >= 3 && call.destination == Instruction.NOWHERE && listAssign(call);
            case "::llength" -> size == 2 && query(call, Query.Kind.LIST_LENGTH);
            case "::tcl::string::index" -> size == 3 && query(call, Query.Kind.STRING_CHARACTER);
            case "::tcl::string::length" -> size == 2 && query(call, Query.Kind.STRING_LENGTH);
            case "::tcl::dict::get" -> size >= 3 && descend(call, Query.Kind.DICT_VALUE);
            case "::tcl::dict::exists" -> size == 3 && query(call, Query.Kind.DICT_HAS_KEY);
            case "::tcl::dict::size" -> size == 2 && query(call, Query.Kind.DICT_SIZE);
            case "::tcl::string::equal" -> size == 3 && calculate(call, Operator.STRING_EQUAL);
            default -> false;
        };
    }

    private static boolean emit(Call call, Instruction instruction) {
        call.block.emit(instruction, call.destination);
        return true;
    }

    @Inline
    private static int[] arguments(Call call) {
        return Operands.of(call.block, call.words, 1, false);
    }

    @Inline
    private static boolean query(Call call, Query.Kind kind) {
        int[] arguments = arguments(call);
        return emit(call, Query.of(kind, arguments[0], arguments[arguments.length - 1]));
    }

    private static boolean calculate(Call call, Operator operator) {
        int[] arguments = arguments(call);
        return emit(call, Calculate.of(operator, arguments[0], arguments[1]));
    }

    @OutOfLine
    private static boolean descend(Call call, Query.Kind step) {
        int[] arguments = arguments(call);
        int inner = arguments.length > 2 ? call.block.temporary() : Instruction.NOWHERE;
        for (int i = 1; i < arguments.length; i++) {
            call.block.emit(
                    Query.of(step, i == 1 ? arguments[0] : inner, arguments[i]),
                    i == arguments.length - 1 ? call.destination : inner);
        }
        return true;
    }

    /** Only when the rest of the list is not wanted. */
    @OutOfLine
    private static boolean listAssign(Call call) {
        for (int i = 2; i < call.size(); i++) {
            if (!call.word(i).isConstant()) {
                return false;
            }
        }
        Block block = call.block;
        int list = Operands.of(block, call.word(1), false);
        int element = block.temporary();
        for (int i = 2; i < call.size(); i++) {
            block.emit(Query.of(Query.Kind.LIST_ELEMENT, list, block.constant(Value.of(i - 2))), element);
            block.emit(new Store(Operands.place(block, call.word(i), true), element));
        }
        return true;
    }

    private static boolean control(Control structure, Call call) {
        try {
            structure.compile(call);
            return true;
        } catch (TclException notNow) {
            // Calling the command will raise this again if it is a fault, and at the right time.
            return false;
        }
    }

    private static boolean set(Call call) {
        if (!Operands.isPlace(call.word(1))) {
            return false;
        }
        Place place = Operands.place(call.block, call.word(1), call.size() == 2 || Operands.isSimple(call.word(2)));
        if (call.size() == 3) {
            return emit(call, new Store(place, Operands.of(call.block, call.word(2), true)));
        }
        return emit(call, place.isScalar() ? new Move(place.slot()) : new Load(place));
    }

    @OutOfLine
    private static boolean update(String name, Command command, Call call) {
        boolean simple = true;
        for (int i = 2; i < call.size(); i++) {
            simple &= Operands.isSimple(call.word(i));
        }
        if (!(command instanceof VariableCommand change) || !Operands.isPlace(call.word(1))) {
            return false;
        }
        Place place = Operands.place(call.block, call.word(1), simple);
        int[] words = new int[call.size()];
        System.arraycopy(Operands.of(call.block, call.words, 2, false), 0, words, 2, words.length - 2);
        words[0] = call.block.constant(Value.empty());
        words[1] = words[0];
        return emit(call, Update.of(name, place, change, words));
    }

    /** Each value is a write of its own, as traces can see, and all are read before the first. */
    @OutOfLine
    private static boolean appendEach(Call call) {
        if (!Operands.isPlace(call.word(1))) {
            return false;
        }
        Block block = call.block;
        Place place = Operands.place(block, call.word(1), false);
        int[] values = new int[call.size() - 2];
        for (int i = 0; i < values.length; i++) {
            values[i] = Operands.of(block, call.word(i + 2), false);
        }
        int unused = block.constant(Value.empty());
        for (int i = 0; i < values.length; i++) {
            block.emit(
                    Update.of("::append", place, VariableCommand.APPEND, new int[] {unused, unused, values[i]}),
                    i == values.length - 1 ? call.destination : Instruction.NOWHERE);
        }
        return true;
    }

    private static boolean expression(Call call) {
        Source source = call.word(1).verbatim();
        if (source != null) {
            call.describing(call.block, call.word(1), null, false).expression(source, call.destination);
        }
        return source != null;
    }

    @OutOfLine
    private static boolean substitution(Call call) {
        Source source = call.word(1).verbatim();
        if (source == null || call.separate) {
            return false;
        }
        Block block = new Block(call.block);
        block.text = source;
        WordBlock.template(block, Parser.template(source, Substitutions.ALL), call.destination);
        return true;
    }

    @OutOfLine
    private static boolean scope(ScopeCommand command, Call call) {
        Word body = call.word(call.size() - 1);
        call.needsLocals();
        if (call.separate || body.verbatim() == null) {
            return false;
        }
        Block block = call.block;
        int[] words = new int[call.size()];
        words[0] = block.constant(call.word(0).value());
        for (int i = 1; i < words.length; i++) {
            words[i] = i < words.length - 1 ? Operands.of(block, call.word(i), false) : block.constant(Value.empty());
        }
        int opened = block.temporary();
        int outcome = block.temporary();
        Label done = new Label();
        block.emit(new ScopeStep(command, words, Instruction.NONE), opened);
        call.body(block.guarding(outcome, done), body, outcome, null);
        block.mark(done);
        block.emit(new ScopeStep(command, words, opened));
        return emit(call, new Caught.Release(outcome));
    }

    private static boolean returning(Call call) {
        Block block = call.block;
        int result = call.size() == 1 ? block.constant(Value.empty()) : Operands.of(block, call.word(1), true);
        return emit(call, new Return(result, block.guarded || !block.unit.assembly.hasLocals()));
    }

    private static boolean leaveLoop(Call call, boolean forGood) {
        Region.Loop loop = call.block.loop;
        Label target = loop == null ? null : forGood ? loop.onBreak : loop.onContinue;
        return target != null && emit(call, new Jump(target, false));
    }
}

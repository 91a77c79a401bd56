package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object, and the command that calls its public methods. */
public final class Instance implements Command {
    /** Has the last word on which method a call means. */
    public interface NameMapper {
        Mapped map(String name);
    }

    /** A method, and the class whose implementation comes first: null for the whole chain. */
    public record Mapped(String name, @Nullable ObjectClass start) {}

    private static final Value[] NO_WORDS = {};

    final ObjectSystem system;

    /** Unique within the interpreter. */
    final long id;

    /** Whether a filter is running, whose calls on the object are not filtered again. */
    boolean filtering;

    private final Namespace namespace;
    private final CommandEntry command;
    private final CommandEntry my;
    private @Nullable ObjectClass type;
    private @Nullable ObjectClass asClass;
    private @Nullable Definitions own;
    private @Nullable Chains chains;
    private @Nullable Value name;
    private @Nullable Map<Object, Object> data;
    private @Nullable NameMapper mapper;
    private boolean commandDeleted;
    private boolean destructorsTaken;
    private boolean dying;
    private boolean destroyed;

    /** The class comes next, by {@link #setType}: the first two objects are made before any class exists. */
    Instance(ObjectSystem system, long id, Namespace namespace, Namespace holder, String tail) {
        this.system = system;
        this.id = id;
        this.namespace = namespace;
        Inside inside = new Inside();
        this.my = namespace.define("my", inside);
        this.command = holder.define(tail, this);
        namespace.onDelete(inside);
    }

    /** The object whose namespace this is, if it is one's and still has its {@code my}. */
    static @Nullable Instance owning(Namespace namespace) {
        CommandEntry entry = namespace.commands().get("my");
        return entry != null && entry.command() instanceof Inside inside ? inside.object() : null;
    }

    /** The full name of the command. */
    public Value name() {
        if (name == null) {
            name = Value.of(command.fullName());
        }
        return name;
    }

    public Namespace namespace() {
        return namespace;
    }

    public ObjectClass type() {
        return Objects.requireNonNull(type);
    }

    void setType(ObjectClass newType) {
        if (type != null && !mixins().contains(type)) {
            type.instances.remove(this);
        }
        type = newType;
        newType.instances.add(this);
        forgetChains();
    }

    /** Null unless the object is a class. */
    public @Nullable ObjectClass asClass() {
        return asClass;
    }

    ObjectClass becomeClass() {
        asClass = new ObjectClass(this);
        return asClass;
    }

    void stopBeingClass() {
        Objects.requireNonNull(asClass).retire();
        asClass = null;
        forgetChains();
    }

    /** The definitions that are the object's alone. */
    public Definitions own() {
        if (own == null) {
            own = new Definitions(this);
        }
        return own;
    }

    @Nullable
    Definitions ownIfAny() {
        return own;
    }

    List<ObjectClass> mixins() {
        return own == null ? List.of() : own.mixins();
    }

    /** Whatever Java code wants to keep with the object. A copy of the object starts with the same entries. */
    public Map<Object, Object> data() {
        if (data == null) {
            data = new HashMap<>();
        }
        return data;
    }

    public @Nullable NameMapper nameMapper() {
        return mapper;
    }

    public void setNameMapper(@Nullable NameMapper newMapper) {
        mapper = newMapper;
    }

    void copyFrom(Instance source) {
        if (source.own != null) {
            own().copyFrom(source.own);
        }
        if (source.asClass != null) {
            (asClass == null ? becomeClass() : asClass).copyClassFrom(source.asClass);
        }
        data = source.data == null ? null : new HashMap<>(source.data);
    }

    Chains chains() {
        Chains known = chains;
        if (known == null || known.epoch != system.epoch) {
            known = own == null && asClass == null ? type().chains() : new Chains(type(), this);
            chains = known;
        }
        return known;
    }

    /** Chains that are right for what only classes can define. They are shared if they can be, and so seldom rebuilt. */
    Chains classChains() {
        return mixins().isEmpty() ? type().chains() : chains();
    }

    void forgetChains() {
        chains = null;
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        return callOf(args, 0).start();
    }

    /** Calls a method, exported or not, as {@code my} does. */
    public EvalOutcome callInternally(Value method, Value... arguments) {
        return callOf(ListValue.of(name(), method).followedBy(arguments, 0), Chain.INTERNAL)
                .start();
    }

    /** The call that {@code words} ask for. The first stands for the object, and the second names the method. */
    MethodCall callOf(Value[] words, int access) {
        int mode = filtering ? access | Chain.UNFILTERED : access;
        if (mapper != null && words.length >= 2) {
            return mappedCall(mapper, words, mode);
        }
        return callAt(words.length < 2 ? chains().unknown(mode) : chains().find(words[1], mode), 0, words);
    }

    private MethodCall mappedCall(NameMapper names, Value[] words, int mode) {
        Mapped target = names.map(words[1].toString());
        Chain chain = chains().find(Value.of(target.name), mode);
        for (int position = 0; target.start != null && position < chain.links.length; position++) {
            Chain.Link link = chain.links[position];
            if (link.filterDeclarer() == null && link.method().declarer == target.start) {
                return callAt(chain, position, words);
            }
        }
        if (target.start != null) {
            throw Errors.lookup("no valid method implementation", "METHOD", words[1].toString());
        }
        return callAt(chain, 0, words);
    }

    @Inline
    private MethodCall callAt(Chain chain, int position, Value[] words) {
        if (chain.isEmpty()) {
            String method = words.length < 2 ? "" : words[1].toString();
            throw Errors.lookup(
                    "impossible to invoke method \"" + method + "\": no defined method or unknown method",
                    "METHOD",
                    method);
        }
        return new MethodCall(this, chain, position, words, chain.unknown ? 1 : 2);
    }

    @Override
    public void checkRename(Namespace holder, String newName) {
        name = null;
    }

    @Override
    public void deleted() {
        commandDeleted = true;
        abandon();
    }

    /** An object lives no longer than its command or its namespace. */
    private void abandon() {
        if (!dying && !system.interp.isDeleted()) {
            system.interp.run(Destruction.of(this, Value.empty()));
        }
    }

    boolean isDying() {
        return dying;
    }

    /** Says whether the caller is the first to ask, and so the one to see the destruction through. */
    boolean beginDying() {
        boolean first = !dying;
        dying = true;
        return first;
    }

    /** The call of the destructors, unless there are none or it has been asked for before. */
    @Nullable
    MethodCall takeDestructors() {
        if (destructorsTaken) {
            return null;
        }
        destructorsTaken = true;
        Chain destructors = classChains().destructors();
        return destructors.isEmpty() ? null : new MethodCall(this, destructors, 0, NO_WORDS, 0);
    }

    /** Deletes the object's commands, and has its classes forget it. */
    void retire() {
        if (!commandDeleted) {
            command.delete();
        }
        if (!my.isDeleted()) {
            my.delete();
        }
        type().instances.remove(this);
        for (ObjectClass mixin : mixins()) {
            mixin.instances.remove(this);
        }
        if (asClass != null) {
            asClass.retire();
        }
        destroyed = true;
    }

    /** Whether its destructors have finished and its command is gone. */
    public boolean isDestroyed() {
        return destroyed;
    }

    /** Cheaper than the default, and every object is put in a set. */
    @Override
    public int hashCode() {
        return Long.hashCode(id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** The object as its namespace knows it: the command {@code my}, and what to do when the namespace goes. */
    private final class Inside implements Command, Runnable {
        Instance object() {
            return Instance.this;
        }

        @Override
        public EvalOutcome invoke(Interp interp, Value[] args) {
            return callOf(args, Chain.INTERNAL).start();
        }

        @Override
        public void run() {
            abandon();
        }
    }
}

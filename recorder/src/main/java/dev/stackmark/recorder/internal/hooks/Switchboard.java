package dev.stackmark.recorder.internal.hooks;

import dev.stackmark.recorder.internal.frames.Diagnostics;
import dev.stackmark.recorder.internal.vm.RunningVm;
import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * A class in {@code java.lang} with a field for the listener of each hook. The JDK's classes cannot see the agent's, but
 * all classes can see this one.
 */
public final class Switchboard {
    static final String NAME = "java/lang/StackmarkHooks";
    static final String LISTENER = "java/util/function/BiConsumer";

    private final Class<?> board;

    private Switchboard(Class<?> board) {
        this.board = board;
    }

    /** The one that an agent has put into this JVM before. */
    public static Optional<Switchboard> existing() {
        return Optional.ofNullable(Class.forName(Object.class.getModule(), NAME.replace('/', '.')))
                .map(Switchboard::new);
    }

    /** Makes the board, and has the classes with a site for one of these hooks call its listener from now on. */
    public static void install(Map<Hook, BiConsumer<Object, Object>> listeners, Instrumentation instrumentation) {
        var switchboard = new Switchboard(RunningVm.defineInJdk(NAME.replace('/', '.'), classFile()));
        listeners.forEach(switchboard::connect);
        HookInjector.install(listeners.keySet(), instrumentation);
    }

    /** How many classes have been loaded since the board was installed. */
    public static long classesLoaded() {
        return HookInjector.CLASSES_SEEN.get();
    }

    /** Calls a listener, if there is one, as a site would. */
    @SuppressWarnings("unchecked") // Only connect() sets the fields.
    public void call(Hook hook, Object argument) {
        try {
            var listener =
                    (BiConsumer<Object, Object>) board.getField(hook.name()).get(null);
            if (listener != null) {
                listener.accept(argument, argument);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("another version of the agent is in this JVM", e);
        }
    }

    private void connect(Hook hook, BiConsumer<Object, Object> listener) {
        try {
            board.getField(hook.name()).set(null, new Contained(listener));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the switchboard lacks " + hook, e);
        }
    }

    private static byte[] classFile() {
        var writer = new ClassWriter(0);
        writer.visit(Opcodes.V1_8, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", null);
        for (Hook hook : Hook.values()) {
            writer.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, hook.name(), "L" + LISTENER + ";", null, null);
        }
        return writer.toByteArray();
    }

    /** Keeps the agent's troubles from the program, in whose code its listeners are called. */
    private static final class Contained implements BiConsumer<Object, Object> {
        private final BiConsumer<Object, Object> listener;
        private volatile boolean warned;

        Contained(BiConsumer<Object, Object> listener) {
            this.listener = listener;
        }

        @Override
        public void accept(Object first, Object second) {
            try {
                listener.accept(first, second);
            } catch (VirtualMachineError exhausted) {
                // The program is out of stack or heap, and will find that out by itself.
            } catch (RuntimeException | LinkageError e) {
                if (!warned) {
                    warned = true;
                    Diagnostics.warn("some of this JVM's threads or tests were not measured: " + e);
                }
            }
        }
    }
}

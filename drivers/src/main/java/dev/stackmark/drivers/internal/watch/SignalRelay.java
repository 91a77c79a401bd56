package dev.stackmark.drivers.internal.watch;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * While it is open, this JVM outlives Ctrl-C, SIGTERM and SIGHUP, and tells a listener of them instead. A shutdown hook
 * would not do, as it cannot tell which signal came.
 */
final class SignalRelay implements AutoCloseable {
    private static final List<String> SIGNALS = List.of("INT", "TERM", "HUP");

    /** The handlers to put back, by signal. */
    private final Map<Object, Object> replaced = new HashMap<>();

    /** The listener gets the signal's name, such as {@code TERM}. */
    SignalRelay(Consumer<String> listener) {
        for (String name : SIGNALS) {
            try {
                // By reflection, since the compiler's warning about sun.misc cannot be turned off.
                Object signal = signalClass().getConstructor(String.class).newInstance(name);
                Object handler =
                        Proxy.newProxyInstance(null, new Class<?>[] {handlerClass()}, (proxy, method, arguments) -> {
                            listener.accept(name);
                            return null;
                        });
                replaced.put(signal, handle(signal, handler));
            } catch (ReflectiveOperationException unavailable) {
                // This system has no such signal, or the JVM was told to leave signals alone.
            }
        }
    }

    /** Whether Ctrl-C at the terminal reaches this process, and so its children too. */
    static boolean isInForeground() {
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"));
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return fields[2].equals(fields[5]); // Our process group, and the one that has the terminal.
        } catch (IOException e) {
            return false; // A second Ctrl-C does less harm than none.
        }
    }

    static void send(String signal, ProcessHandle process) {
        try {
            new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid() + " 2>/dev/null")
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            process.destroy();
        }
    }

    @Override
    public void close() {
        replaced.forEach((signal, handler) -> {
            try {
                handle(signal, handler);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot restore the handler of " + signal, e);
            }
        });
    }

    private static Object handle(Object signal, Object handler) throws ReflectiveOperationException {
        return signalClass().getMethod("handle", signalClass(), handlerClass()).invoke(null, signal, handler);
    }

    private static Class<?> signalClass() throws ClassNotFoundException {
        return Class.forName("sun.misc.Signal");
    }

    private static Class<?> handlerClass() throws ClassNotFoundException {
        return Class.forName("sun.misc.SignalHandler");
    }
}

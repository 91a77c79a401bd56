package dev.stackmark.recorder.internal.agent;

import dev.stackmark.recorder.StackRecorder;
import dev.stackmark.recorder.internal.bytecode.ClassFilter;
import dev.stackmark.recorder.internal.frames.Diagnostics;
import java.io.UncheckedIOException;
import java.lang.instrument.Instrumentation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entry point of {@code -javaagent:stackmark-recorder.jar=include=GLOB,exclude=GLOB,log=FILE,stop=NAME}. */
public final class Agent {
    private static final int BAD_USAGE = 2;

    private Agent() {}

    public static void premain(@Nullable String argument, Instrumentation instrumentation) {
        try {
            AgentOptions options = AgentOptions.parse(Objects.requireNonNullElse(argument, ""));
            options.log().ifPresent(log -> System.setProperty(StackRecorder.LOG_PROPERTY, log));
            options.stop().ifPresent(name -> System.setProperty(StackRecorder.STOP_PROPERTY, name));
            StackRecorder.init();
            instrumentation.addTransformer(
                    new MarkingTransformer(new ClassFilter(options.includes(), options.excludes())));
        } catch (IllegalArgumentException | UncheckedIOException e) {
            // An exception from here would abort the JVM with a native stack dump.
            Diagnostics.warn(String.valueOf(e.getMessage()));
            System.exit(BAD_USAGE);
        }
    }
}

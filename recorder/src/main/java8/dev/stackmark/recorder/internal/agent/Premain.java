package dev.stackmark.recorder.internal.agent;

import java.lang.instrument.Instrumentation;

/** The agent's entry point. It is compiled for Java 8, so that an old JVM among those watched runs on without it. */
public final class Premain {
    private Premain() {}

    public static void premain(String argument, Instrumentation instrumentation) throws ReflectiveOperationException {
        try {
            Class.forName("dev.stackmark.recorder.internal.agent.Agent")
                    .getMethod("premain", String.class, Instrumentation.class)
                    .invoke(null, argument, instrumentation);
        } catch (UnsupportedClassVersionError tooOld) {
            System.err.println("stackmark: this JVM is not measured: it is Java " + System.getProperty("java.version")
                    + ", and the agent needs 17 or later");
        }
    }
}

package dev.stackmark.recorder.internal.bytecode;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Bytes that are no class file, or one that cannot be understood. */
public final class MalformedClassException extends Exception {
    MalformedClassException(String problem, @Nullable Throwable cause) {
        super(problem, cause);
    }

    static MalformedClassException in(String function, AnalyzerException cause) {
        return new MalformedClassException(function + " has invalid bytecode: " + cause.getMessage(), cause);
    }
}

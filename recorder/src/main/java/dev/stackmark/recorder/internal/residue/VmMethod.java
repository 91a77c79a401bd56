package dev.stackmark.recorder.internal.residue;

/**
 * A method as the JVM holds it.
 *
 * @param name with its class, as in a stack trace
 * @param file empty without debug data
 * @param code the address of its first bytecode
 * @param pool the address of its constant pool
 */
record VmMethod(String name, String file, long code, int codeBytes, LineTable lines, long pool) {
    boolean holds(long bytecode) {
        return bytecode >= code && bytecode < code + codeBytes;
    }

    String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Those of lambdas and method handles, which stack traces leave out too. */
    boolean isHidden() {
        return name.contains("$$Lambda") || name.contains("LambdaForm$") || name.contains("$Holder.");
    }

    /** A frame that is at this bytecode; it has no line if that is 0. */
    String frameAt(long bytecode) {
        int line = holds(bytecode) ? lines.lineOf((int) (bytecode - code)) : 0;
        return file.isEmpty() ? name : name + "(" + file + (line > 0 ? ":" + line : "") + ")";
    }
}

package dev.stackmark.recorder.intermodule.instrument;

import java.util.List;

/**
 * The result of checking that marks and pops are paired.
 *
 * @param proven how many functions have marks and pair them on every path
 * @param faults the first fault of each function that does not
 */
public record Pairing(int proven, List<Fault> faults) {
    public Pairing {
        faults = List.copyOf(faults);
    }

    /** One unpaired mark or pop. {@code file} is empty and {@code line} is 0 without debug data. */
    public record Fault(String function, String file, int line, String problem) {
        @Override
        public String toString() {
            return (line > 0 ? file + ':' + line + ": " : "") + function + ": " + problem;
        }
    }
}

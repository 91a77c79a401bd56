package dev.stackmark.recorder.intermodule.instrument;

import java.util.List;

/**
 * What instrumenting did, or would do.
 *
 * @param classes how many classes were looked at
 * @param functions those that get marks; none if all had them already
 * @param warnings what was left without marks, or lost, and why
 */
public record Changes(int classes, List<String> functions, List<String> warnings) {
    public Changes {
        functions = List.copyOf(functions);
        warnings = List.copyOf(warnings);
    }
}

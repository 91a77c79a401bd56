package dev.stackmark.recorder.intermodule.sighting;

import java.util.List;
import java.util.Map;

/**
 * What a build tool had set up in a JVM by the time of its first test.
 *
 * @param properties the system properties that were set after the JVM's start
 * @param assertions whether they are on for the tests, which needs no option
 */
public record TestSetting(
        List<String> classPath, Map<String, String> properties, Map<String, String> environment, boolean assertions) {}

package dev.stackmark.drivers.size;

/**
 * The size of one built file, or of one entry of a jar.
 *
 * @param name a file's name, a class's binary name ({@code a.b.Outer$Inner}) or a resource's path
 * @param storedBytes the size after compression; for an artifact, the same as {@code bytes}
 */
public record SizeEntry(Type type, String name, long bytes, long storedBytes) {
    /** What was sized. Classes and resources are the contents of artifacts. */
    public enum Type {
        ARTIFACT,
        CLASS,
        RESOURCE
    }

    /** The Java package of a class or resource; empty for an artifact. */
    public String packageName() {
        return switch (type) {
            case ARTIFACT -> "";
            case CLASS -> name.substring(0, Math.max(0, name.lastIndexOf('.')));
            case RESOURCE ->
                name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
        };
    }
}

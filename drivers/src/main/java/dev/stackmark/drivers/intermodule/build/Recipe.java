package dev.stackmark.drivers.intermodule.build;

import dev.stackmark.drivers.size.SizeRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How one variant is built. Making a recipe checks the variant's settings. */
interface Recipe {
    /** The file of an install directory that holds the fingerprint of its build. */
    String STAMP = ".fingerprint";

    /** A hash of the build's inputs; empty when they are not known, so that the build always runs. */
    Optional<String> fingerprint() throws IOException;

    /** Whether the products of an earlier build are all still there. */
    boolean isInstalled();

    void build() throws IOException;

    /** The built files whose size is recorded. */
    List<Path> artifacts();

    /** The sizes of what was just built. */
    default SizeRecord sizes() {
        return SizeRecord.measure(artifacts());
    }
}

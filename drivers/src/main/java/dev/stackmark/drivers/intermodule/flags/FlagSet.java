package dev.stackmark.drivers.intermodule.flags;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The flags of one build, with all that they imply. */
public final class FlagSet {
    /** The source file that a build replaces with {@link #constantsSource()}. */
    public static final String CONSTANTS_FILE = "dev/stackmark/tcl/internal/flags/Flags.java";

    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

    public FlagSet(Collection<Flag> chosen) {
        chosen.forEach(this::add);
    }

    /** The flags of a {@code cdrive.cfg}; one that is not in the table is refused. */
    public static FlagSet of(VariantConfig config) {
        return new FlagSet(config.flags().stream()
                .map(word -> parse(word, config.settings().get("flags")))
                .toList());
    }

    private static Flag parse(String word, Field field) {
        String spelling = word.replaceFirst("=1$", "");
        for (Flag flag : Flag.values()) {
            if (flag.spelling().equalsIgnoreCase(spelling)) {
                return flag;
            }
        }
        List<String> known = Arrays.stream(Flag.values()).map(Flag::spelling).toList();
        String hint = Messages.suggestion(word, known);
        throw new BadInputException(
                field.file(),
                field.line(),
                "unknown flag " + Messages.quote(word) + (hint.isEmpty() ? "; \"stackmark flags\" lists them" : hint));
    }

    private void add(Flag flag) {
        if (flags.add(flag)) {
            flag.implies().forEach(this::add);
        }
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    /** The Java source of the class of constants through which {@code javac} folds away what these flags rule out. */
    public String constantsSource() {
        String constants = Arrays.stream(Flag.values())
                .filter(Flag::isConstant)
                .map(flag -> "    public static final boolean " + flag + " = " + has(flag) + ";\n")
                .collect(Collectors.joining());
        return """
                package dev.stackmark.tcl.internal.flags;

                public final class Flags {
                %s
                    private Flags() {}
                }
                """.formatted(constants);
    }

    /** Every flag that is set, in the order of the table. */
    @Override
    public String toString() {
        return flags.stream().map(Flag::spelling).collect(Collectors.joining(" "));
    }
}

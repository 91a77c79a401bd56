package dev.stackmark.records.intermodule.text;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of {@code key = value} lines. Keys may have any letter case and spacing; a colon, or a spreadsheet's tab,
 * semicolon or comma, may stand for the equals sign; titles may come before the first setting.
 */
public final class Settings {
    private static final Pattern SETTING = Pattern.compile("\"?(\\p{L}[\\w\\h.-]*?)\"?(?:\\h*+([=:;,])|\\t)(.*)");
    private static final Pattern FILLER = Pattern.compile("[\\h;,]*");

    private final Path file;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    private Settings(Path file) {
        this.file = file;
    }

    /** Reads a file. Other keys than the known ones are kept too, unless they look like a slip for a known one. */
    public static Settings read(Path file, Collection<String> knownKeys) {
        var settings = new Settings(file);
        List<String> known = knownKeys.stream().map(Names::fold).toList();
        for (TextInput.Line line : TextInput.contentLines(file)) {
            Matcher setting = SETTING.matcher(line.text());
            if (setting.matches()) {
                String key = TextInput.trim(setting.group(1));
                boolean isKnown = known.contains(Names.fold(key));
                if (!isKnown && Messages.closest(key, knownKeys).isPresent()) {
                    String problem = "unknown key " + Messages.quote(key) + Messages.suggestion(key, knownKeys);
                    throw new BadInputException(file, line.number(), problem);
                }
                if (isKnown || "=".equals(setting.group(2))) {
                    settings.add(new Field(file, line.number(), key, value(setting)));
                    continue;
                }
            }
            settings.checkIsTitle(line, known);
        }
        return settings;
    }

    private static String value(Matcher setting) {
        String value = TextInput.trim(setting.group(3));
        String separator = setting.group(2);
        if (";".equals(separator) || ",".equals(separator)) {
            value = value.replaceAll(separator + "+$", "");
        }
        return value.matches("\"[^\"]*\"") && !"=".equals(separator) ? value.substring(1, value.length() - 1) : value;
    }

    private void add(Field field) {
        Field earlier = fields.putIfAbsent(Names.fold(field.name()), field);
        if (earlier != null) {
            throw new BadInputException(file, field.line(), field.name() + " is already set on line " + earlier.line());
        }
    }

    private void checkIsTitle(TextInput.Line line, List<String> known) {
        String text = line.text();
        boolean bareKey = known.contains(Names.fold(text));
        boolean lostItsEquals = known.contains(text.split("\\h", 2)[0]);
        if (!bareKey && !FILLER.matcher(text).matches() && (lostItsEquals || !fields.isEmpty())) {
            throw new BadInputException(file, line.number(), "expected key = value, not " + Messages.quote(text));
        }
    }

    public Path file() {
        return file;
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    /** A setting that is present and not blank. */
    public Optional<Field> find(String key) {
        return Optional.ofNullable(fields.get(Names.fold(key))).filter(field -> !field.isBlank());
    }

    /** A setting that must be there. */
    public Field get(String key) {
        return find(key).orElseThrow(() -> new BadInputException(file, "has no line \"" + key + " = ...\""));
    }

    public String text(String key, String fallback) {
        return find(key).map(Field::text).orElse(fallback);
    }

    /** The words of a setting; none if it is absent. */
    public List<String> words(String key) {
        return find(key).map(Field::words).orElse(List.of());
    }

    /** The text of a settings file, with the equals signs lined up. */
    public static String format(Map<String, String> settings) {
        int width = settings.keySet().stream().mapToInt(String::length).max().orElse(0);
        var text = new StringBuilder();
        settings.forEach((key, value) -> {
            String line = key + " ".repeat(width - key.length()) + " = " + value.replaceAll("\\R", " ");
            text.append(line.strip()).append('\n');
        });
        return text.toString();
    }
}

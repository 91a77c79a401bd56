package dev.stackmark.tcl.internal.scripting;

import dev.stackmark.tcl.TclValue;
import dev.stackmark.tcl.internal.language.Language;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** What {@code ScriptEngineManager} finds. */
public final class TclEngineFactory implements ScriptEngineFactory {
    @Override
    public String getEngineName() {
        return "Stackmark Tcl";
    }

    @Override
    public String getEngineVersion() {
        return Language.PATCH_LEVEL;
    }

    @Override
    public List<String> getExtensions() {
        return List.of("tcl");
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("application/x-tcl", "text/x-tcl");
    }

    @Override
    public List<String> getNames() {
        return List.of("tcl", "Tcl");
    }

    @Override
    public String getLanguageName() {
        return "Tcl";
    }

    @Override
    public String getLanguageVersion() {
        return Language.VERSION;
    }

    /** {@code THREADING} is null: an engine is for one thread at a time. */
    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.NAME -> getNames().get(0);
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            default -> null;
        };
    }

    /** The object and the arguments are names of variables. */
    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        StringBuilder call = new StringBuilder("$" + object + " " + method);
        for (String argument : arguments) {
            call.append(" $").append(argument);
        }
        return call.toString();
    }

    @Override
    public String getOutputStatement(String toDisplay) {
        return TclValue.of(List.of("puts", "stdout", toDisplay)).toString();
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", statements);
    }

    @Override
    public ScriptEngine getScriptEngine() {
        return new TclEngine(this);
    }
}

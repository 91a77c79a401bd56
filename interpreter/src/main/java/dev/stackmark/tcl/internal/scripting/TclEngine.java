package dev.stackmark.tcl.internal.scripting;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclExit;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.JavaTypes;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** One interpreter behind the {@code javax.script} interfaces. Bindings are global variables, and results are strings. */
final class TclEngine extends AbstractScriptEngine implements Compilable, Invocable, AutoCloseable {
    private final ScriptEngineFactory factory;
    private final WriterStream out = new WriterStream();
    private final WriterStream err = new WriterStream();
    private final Interpreter tcl = Interpreter.create(System.in, out, err);
    private final BoundVariables variables = new BoundVariables(tcl);

    TclEngine(ScriptEngineFactory factory) {
        this.factory = factory;
        if (!Flags.TCL_NO_CHANNEL_CONFIG) {
            tcl.eval("fconfigure stdout -encoding utf-8 -buffering none; fconfigure stderr -encoding utf-8");
        }
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public Object eval(String script, ScriptContext scope) throws ScriptException {
        return run(scope, () -> tcl.eval(script)).toString();
    }

    @Override
    public Object eval(Reader script, ScriptContext scope) throws ScriptException {
        return eval(readAll(script), scope);
    }

    @Override
    public CompiledScript compile(String script) {
        TclValue compiled = TclValue.of(script);
        return new CompiledScript() {
            @Override
            public Object eval(ScriptContext scope) throws ScriptException {
                return run(scope, () -> tcl.eval(compiled)).toString();
            }

            @Override
            public ScriptEngine getEngine() {
                return TclEngine.this;
            }
        };
    }

    @Override
    public CompiledScript compile(Reader script) throws ScriptException {
        return compile(readAll(script));
    }

    @Override
    public Object invokeFunction(String name, Object... arguments) throws ScriptException, NoSuchMethodException {
        if (!isCommand(name)) {
            throw new NoSuchMethodException(name);
        }
        return call(List.of(name), arguments).toString();
    }

    /** The object is the name of a command that has subcommands: a TclOO object or an ensemble. */
    @Override
    public Object invokeMethod(Object object, String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        try {
            return call(List.of(requireCommand(object), name), arguments).toString();
        } catch (ScriptException failure) {
            if (failure.getCause() instanceof TclError error
                    && (isLookupOf(error, "METHOD", name) || isLookupOf(error, "SUBCOMMAND", name))) {
                throw new NoSuchMethodException(error.getMessage());
            }
            throw failure;
        }
    }

    private static boolean isLookupOf(TclError error, String kind, String name) {
        return error.errorCode().equals(TclValue.of(List.of("TCL", "LOOKUP", kind, name)));
    }

    @Override
    public <T> @Nullable T getInterface(Class<T> type) {
        for (Method method : type.getMethods()) {
            if (type.isInterface() && needsCommand(method) && !isCommand(method.getName())) {
                return null;
            }
        }
        return proxy(type, List.of());
    }

    @Override
    public <T> T getInterface(Object object, Class<T> type) {
        return proxy(type, List.of(requireCommand(object)));
    }

    @Override
    public void close() {
        tcl.close();
    }

    private <T> T proxy(Class<T> type, List<String> prefix) {
        Object identity = new Object();
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? (Object) (proxy == arguments[0]) : method.invoke(identity);
            }
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            List<String> command = new ArrayList<>(prefix);
            command.add(method.getName());
            return convert(call(command, arguments), method.getGenericReturnType());
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object convert(TclValue result, Type type) {
        try {
            return JavaTypes.convert(Value.of(result.toString()), type, value -> TclValue.of(value.toString()));
        } catch (TclException unfit) {
            throw new TclError(unfit.getMessage(), "TCL", "VALUE");
        }
    }

    /** An interface may declare a method of {@code Object} again, as {@code Comparator} does. */
    private static boolean needsCommand(Method method) {
        return Modifier.isAbstract(method.getModifiers())
                && Arrays.stream(Object.class.getMethods())
                        .noneMatch(given -> given.getName().equals(method.getName())
                                && Arrays.equals(given.getParameterTypes(), method.getParameterTypes()));
    }

    private boolean isCommand(String name) {
        return !tcl.call("::namespace", "which", "-command", name).toString().isEmpty();
    }

    private String requireCommand(@Nullable Object object) {
        if (object == null || !isCommand(object.toString())) {
            throw new IllegalArgumentException("\"" + object + "\" is not the name of a Tcl command");
        }
        return object.toString();
    }

    private TclValue call(List<String> command, Object @Nullable [] arguments) throws ScriptException {
        List<Object> words = new ArrayList<>(command);
        words.addAll(arguments == null ? List.of() : Arrays.asList(arguments));
        return run(context, () -> tcl.call(words.toArray()));
    }

    private TclValue run(ScriptContext scope, Supplier<TclValue> work) throws ScriptException {
        try {
            out.directTo(scope.getWriter());
            err.directTo(scope.getErrorWriter());
            variables.load(scope);
            try {
                return work.get();
            } finally {
                variables.store(scope);
            }
        } catch (TclError error) {
            Object file = scope.getAttribute(FILENAME);
            var failure = new ScriptException(error.getMessage(), file == null ? null : file.toString(), error.line());
            failure.initCause(error);
            throw failure;
        } catch (TclExit exit) {
            throw new ScriptException(exit);
        }
    }

    private static String readAll(Reader reader) throws ScriptException {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException failure) {
            throw new ScriptException(failure);
        }
        return text.toString();
    }
}

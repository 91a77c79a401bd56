package sample;

import java.io.*;
import java.lang.invoke.MethodHandles;
import java.util.*;
import java.util.function.*;

@interface Inline {}

/** Calls whose meaning is more than the callee's code. Each public void method is a case, which notes what it sees. */
public class Meanings {
    static final List<String> NOTES = new ArrayList<>();

    static int note(Object what) {
        NOTES.add(String.valueOf(what));
        return NOTES.size();
    }

    public static List<String> run(String name) throws Exception {
        try {
            Meanings.class.getDeclaredMethod(name).invoke(null);
        } catch (java.lang.reflect.InvocationTargetException e) {
            note(e.getCause().getClass());
        }
        return NOTES;
    }

    static class WithField {
        private static long stamp = note("initialised");
        static int same(int n) { return n; }
    }

    public static void initialisesAfterTheArguments() {
        note(WithField.same(note("argument")));
    }

    static class WithoutField {
        static { note("initialised"); }
        static int one() { return 1; }
    }

    public static void initialisesWithoutAField() {
        note(WithoutField.one());
    }

    interface Defaulting {
        int STAMP = note("interface");
        default int unused() { return 0; }
    }

    static class Parent {
        static int stamp = note("parent");
        static int inherited() { return 2; }
    }

    static class Child extends Parent implements Defaulting {
        static final int CONSTANT = 3;
        static int own() { return 3; }
    }

    public static void initialisesOnlyTheDeclaringClass() {
        note(Child.inherited());
    }

    public static void initialisesSupertypes() {
        note(Child.own());
    }

    static class Broken {
        static int value = 1 / NOTES.size();
        static int one() { return 1; }
    }

    public static void keepsTheErrorsOfAnInitialiser() {
        for (int i = 0; i < 2; i++) {
            try {
                note(Broken.one());
            } catch (LinkageError e) {
                note(e.getClass());
            }
        }
    }

    static final class Thing {
        int field;
        int two() { return 2; }
        int plus(int n) { return field + n; }
        int divides(int n) { return 1 / n + field; }
        void notesFirst() { field = note("entered"); }
        void nothing() {}
        int forgiving() {
            try {
                return field;
            } catch (NullPointerException e) {
                return -1;
            }
        }
        synchronized boolean locked() { return Thread.holdsLock(this); }
        boolean lockedInside() {
            synchronized (this) {
                return 1 / field == 0;
            }
        }
    }

    static Thing none;

    public static void rejectsNull() {
        note(none.two());
    }

    public static void rejectsNullAfterTheArguments() {
        note(none.plus(note("argument")));
    }

    public static void rejectsNullBeforeOtherExceptions() {
        note(none.divides(0));
    }

    public static void rejectsNullBeforeEffects() {
        none.notesFirst();
    }

    public static void rejectsNullOutsideTheCalleesHandler() {
        int value = none.forgiving();
        note(value);
    }

    public static void rejectsNullOnOneBranch() {
        note((NOTES.isEmpty() ? none : new Thing()).two());
    }

    public static void takesAndReleasesLocks() {
        Thing thing = new Thing();
        note(thing.locked());
        try {
            thing.lockedInside();
        } catch (ArithmeticException e) {
            note(Thread.holdsLock(thing));
        }
    }

    static void nothing() {}

    public static void survivesAnEmptyTry() {
        try {
            nothing();
        } catch (RuntimeException e) {
            note("caught");
        }
        note("after");
    }

    @Inline
    static int sum(int n) {
        int sum = 0;
        for (int i = 0; i < n; i++) {
            sum += i;
        }
        return sum;
    }

    static class Sized extends ArrayList<String> {
        Sized() { super(sum(3)); }
        int changes() { return super.modCount; }
        void cut() { removeRange(0, 0); }
    }

    public static void loopsInsideAConstructorCall() {
        note(new StringBuilder(sum(4)).capacity());
        note(new Sized());
    }

    static class Loader extends ClassLoader {
        Object loaded() { return findLoadedClass("none"); }
    }

    public static void keepsProtectedAccess() {
        Sized sized = new Sized();
        sized.cut();
        note(sized.changes());
        note(new Loader().loaded());
    }

    interface Empty {
        default boolean isEmpty() { return false; }
    }

    static final class Listed extends ArrayList<String> implements Empty {}

    interface General {
        default int rank() { return 1; }
    }

    interface Specific extends General {
        default int rank() { return 2; }
    }

    static class Both implements General, Specific {}

    static final class Heir extends Both {
        int inherited() { return super.rank(); }
    }

    public static void choosesTheMethodThatTheJvmDoes() {
        note(new Listed().isEmpty());
        note(new Heir().inherited());
    }

    static class Secretive {
        private int rank() { return 3 / (1 + NOTES.size()) + NOTES.size() * NOTES.size(); }
        int first() { return rank(); }
        int second() { return rank(); }
    }

    static final class Ranked extends Secretive implements General {}

    public static void aPrivateMethodOutranksNoDefault() {
        Ranked ranked = new Ranked();
        note(ranked.first() + ranked.second());
        note(((General) ranked).rank());
    }

    static class Introspective {
        private static int secret = 7;
        static Class<?> self() { return MethodHandles.lookup().lookupClass(); }
        static Class<?> caller() {
            return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
        }
        static Class<?> viaCaller() { return caller(); }
        static IntSupplier serialisable() { return (IntSupplier & Serializable) () -> secret; }
    }

    public static void knowsItsClassAndCaller() {
        note(Introspective.self());
        note(Introspective.viaCaller());
    }

    public static void serialisesALambda() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(Introspective.serialisable());
        note(((IntSupplier) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject()).getAsInt());
    }
}

package dev.stackmark.drivers.internal.junit.worker;

import java.lang.reflect.Member;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * JUnit's answers about the methods and annotations of the class in hand. Interpreted, it takes longer to work these out,
 * many times in each pass, than to run most tests. Its look-ups are patched to come through here.
 */
public final class Recollection {
    private static final Map<Question, Object> ANSWERS = new ConcurrentHashMap<>();

    /** Not a record, whose generated methods go through handles that an interpreter is slow to follow. */
    private static final class Question {
        private final Object subject;
        private final Object detail;
        private final String lookUp;

        Question(Object subject, Object detail, String lookUp) {
            this.subject = subject;
            this.detail = detail;
            this.lookUp = lookUp;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Question it
                    && detail.equals(it.detail)
                    && lookUp.equals(it.lookUp)
                    && subject.equals(it.subject);
        }

        @Override
        public int hashCode() {
            return subject.hashCode() * 31 + detail.hashCode();
        }
    }

    private Recollection() {}

    static void clear() {
        ANSWERS.clear();
    }

    /** What the look-up gave before for these arguments, or null. */
    public static @Nullable Object recall(@Nullable Object subject, @Nullable Object detail, String lookUp) {
        Question question = questionOf(subject, detail, lookUp);
        return question == null ? null : ANSWERS.get(question);
    }

    public static void remember(Object answer, @Nullable Object subject, @Nullable Object detail, String lookUp) {
        Question question = questionOf(subject, detail, lookUp);
        if (question != null) {
            ANSWERS.put(question, answer);
        }
    }

    /** Only the JDK's own elements never change. A test that asks JUnit itself is charged for the whole look-up. */
    private static @Nullable Question questionOf(@Nullable Object subject, @Nullable Object detail, String lookUp) {
        return (subject instanceof Class || subject instanceof Member) && detail != null && !Turnstile.isBusy()
                ? new Question(subject, detail, lookUp)
                : null;
    }
}

package dev.stackmark.recorder;

/** The ballast's frames. This class is only a template: {@link PaddedRungs} loads a padded copy of it. */
final class Rungs implements Ballast {

    @Override
    @SuppressWarnings("UnusedVariable") // The tag is found by reading the stack.
    public void follow(Plan plan, long seed) {
        long tag = ~seed;
        for (Descent descent = plan.first(); descent != null; descent = plan.after(descent)) {
            try {
                wide(descent, descent.wide);
            } catch (Throwable thrown) {
                descent.thrown = thrown;
            }
        }
    }

    private static void wide(Descent descent, int more) throws Throwable {
        descent.frames++;
        if (more > 0) {
            wide(descent, more - 1);
        } else {
            odd(descent, descent.odd);
        }
    }

    private static void odd(Descent descent, int more) throws Throwable {
        descent.frames++;
        if (more > 0) {
            odd(descent, more - 1);
        } else {
            plain(descent, descent.plain);
        }
    }

    private static void plain(Descent descent, int more) throws Throwable {
        descent.frames++;
        if (more > 0) {
            plain(descent, more - 1);
        } else if (descent.code != null) {
            descent.code.run();
        }
    }
}

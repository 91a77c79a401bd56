package demo;

/** Two recursions, and ways to end after them. */
public class Recursion {
    static int frames;

    static void f(int n) {
        frames++;
        if (n > 0) f(n - 1);
    }

    static void wide(int n) {
        long a = n, b = a, c = b, d = c, e = d;
        frames++;
        if (e > 0) wide(n - 1);
    }

    static void odd(int n, int unused) {
        if (n > 0) odd(n - 1, 0);
    }

    public static void main(String[] args) {
        switch (args[0]) {
            case "depth" -> f(Integer.parseInt(args[1]));
            case "both" -> {
                f(100);
                wide(50);
                odd(5, 0);
            }
            case "count" -> System.out.println(count(false) + " " + count(true));
            case "exit" -> {
                f(3);
                System.exit(7);
            }
            case "throw" -> {
                f(3);
                throw new IllegalStateException("uncaught");
            }
            case "overflow" -> f(Integer.MAX_VALUE);
            case "recover" -> {
                for (int i = 0; i < 5; i++) count(false);
                wide(1);
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    /** How many frames fit on the stack. */
    static int count(boolean wide) {
        frames = 0;
        try {
            if (wide) wide(Integer.MAX_VALUE);
            else f(Integer.MAX_VALUE);
        } catch (StackOverflowError full) {
        }
        return frames;
    }
}

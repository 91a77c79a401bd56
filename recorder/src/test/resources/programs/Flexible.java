package demo;

/** A Java 25 constructor, with branches, a handler and a throw before {@code super(...)}. */
public class Flexible extends Exception {
    final int size;

    Flexible(String text) {
        int parsed;
        try {
            parsed = Integer.parseInt(text);
        } catch (NumberFormatException e) {
            parsed = 0;
        }
        if (parsed < 0) throw new IllegalArgumentException("negative");
        size = parsed;
        super(text);
    }

    public static void main(String[] args) {
        try {
            new Flexible("-1");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage() + " " + new Flexible("x").size + " " + new Flexible("4").size);
        }
    }
}

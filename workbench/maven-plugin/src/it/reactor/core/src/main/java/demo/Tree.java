package demo;

public final class Tree {
    public static int down(int levels) {
        return levels == 0 ? 0 : 1 + down(levels - 1);
    }
}

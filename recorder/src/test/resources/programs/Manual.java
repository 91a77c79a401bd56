package demo;

import static dev.stackmark.recorder.StackRecorder.mark;
import static dev.stackmark.recorder.StackRecorder.pop;
import static dev.stackmark.recorder.StackRecorder.stopOn;

/** Marks by hand. Tests know the line numbers. */
public class Manual {
    static void walk(int n) {
        mark("walk");
        try {
            if (n > 0) walk(n - 1);
        } finally {
            pop("walk");
        }
    }

    static void wrongPop() {
        mark("outer");
        mark("inner");
        pop("outer");
    }

    static void stop() {
        stopOn("block");
        System.out.println("not yet");
        mark("block");
        stopOn("block");
        System.out.println("too late");
    }

    static void earlyReturn(boolean early) {
        mark("early");
        if (early) return;
        pop("early");
    }

    static void unprotected() {
        mark("call");
        System.out.println();
        pop("call");
    }

    static void twice() {
        mark("once");
        pop("once");
        pop("once");
    }

    static void inLoop(int n) {
        while (n-- > 0) mark("loop");
    }

    static void byVariable(String name) {
        mark(name);
        try {
            System.out.println(name);
        } finally {
            pop(name);
        }
    }

    public static void main(String[] args) {
        switch (args[0]) {
            case "walk" -> walk(5);
            case "wrong" -> wrongPop();
            default -> stop();
        }
    }
}

package demo;

import java.util.ServiceLoader;

public class Count implements Runnable {
    static boolean isProvided() {
        return ServiceLoader.load(Runnable.class).findFirst().isPresent();
    }

    @Override
    public void run() {}
}

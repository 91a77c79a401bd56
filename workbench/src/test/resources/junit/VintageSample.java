package demo;

import java.util.List;
import org.junit.Ignore;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class VintageSample {
    @Parameterized.Parameter
    public int depth;

    @Parameterized.Parameters
    public static List<Integer> depths() {
        return List.of(1000, 1500);
    }

    @Test
    public void recurses() {
        JupiterSample.f(depth);
    }

    @Test(expected = IllegalStateException.class, timeout = 600_000)
    public void throwsAsExpected() {
        throw new IllegalStateException();
    }

    @Test
    @Ignore
    public void ignored() {}
}

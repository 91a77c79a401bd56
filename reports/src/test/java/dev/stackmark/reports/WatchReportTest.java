package dev.stackmark.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.ThreadPool.Owner;
import dev.stackmark.records.intermodule.threads.ThreadPool.Sizing;
import dev.stackmark.records.intermodule.threads.Watched;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchReportTest {
    private static final long MIB = 1 << 20;
    private static final long OVERHEAD = 96 * 1024;
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @TempDir
    Path directory;

    @Test
    void theSummaryEndsWithTheAdviceAndWhatItSaves() throws IOException {
        var text = new StringWriter();
        report().summary().write(Format.TEXT, text);

        assertThat(text.toString())
                .contains(
                        "200 times:",
                        "which is 95% of the peak",
                        "parser came close",
                        "ignore -Xss, so the advice leaves them out: parser")
                .contains("would save 100 MiB of address space and no memory", "Note: a JVM was killed.")
                .doesNotContain("GC Thread")
                .containsPattern("Stack size to use: -Xss512k. Unproved.*\\n$");
    }

    @Test
    void thePageHasABarForEachPool() throws IOException {
        try (Browser browser = Browser.start(directory.resolve("profile"))) {
            Path page = report().writePage();
            browser.open(page, 1200, "light");
            browser.screenshot("watch");

            assertThat(browser.texts(".answer strong")).containsExactly("-Xss512k", "20.3 MiB");
            assertThat(browser.texts(".gauge .name")).containsExactly("http-exec-*", "parser", MARKUP);
            assertThat(browser.texts(".gauge.warning .name")).containsExactly("parser");
            assertThat(
                            browser.number(
                                    "document.querySelector('.gauge i').offsetWidth / document.querySelector('.track').offsetWidth"))
                    .isCloseTo(0.25, within(0.01));
            assertThat(browser.find("#pool_0 .cycle").getText()).contains("Pattern$Loop.match");
            assertThat(browser.texts("#others td.name")).containsExactly("GC Thread#*");

            browser.open(page, 375, "dark");
            assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(375);
            assertThat(browser.errors()).isEmpty();
        }
    }

    private WatchReport report() {
        List<ThreadPool> pools = List.of(
                new ThreadPool(
                        id("http-exec-*"),
                        Owner.PROGRAM,
                        Sizing.XSS,
                        200,
                        MIB / 4,
                        OVERHEAD,
                        MIB,
                        20 * MIB,
                        199 * MIB,
                        0,
                        250_000),
                new ThreadPool(
                        id("parser"), Owner.PROGRAM, Sizing.OWN, 1, 150_000, OVERHEAD, MIB / 4, MIB / 4, MIB / 4, 0, 0),
                new ThreadPool(id(MARKUP), Owner.PROGRAM, Sizing.XSS, 1, 8000, OVERHEAD, MIB, 90_000, MIB, 0, 0),
                new ThreadPool(id("GC Thread#*"), Owner.JVM, Sizing.OWN, 2, 900_000, 0, MIB, MIB, 2 * MIB, 0, 0));
        List<TestUsage> rows = pools.subList(0, 3).stream()
                .map(pool -> TestUsage.measured(pool.id().file(), pool.id().test(), pool.peakBytes()))
                .toList();
        var info = new SweepInfo(
                new Environment("OpenJDK 17", "Linux amd64", "mixed", "", "", Environment.HIGH_WATER_MARK),
                OVERHEAD,
                Optional.of(new Advice(352, 512, id("http-exec-*"))),
                Optional.empty(),
                List.of("a JVM was killed"));
        var trace = FoldedTrace.fold(Collections.nCopies(200, "java.util.regex.Pattern$Loop.match(Pattern.java:4898)"));
        new Watched(new SweepResult(rows, Optional.of(info), Map.of(), Map.of(id("http-exec-*"), trace)), pools)
                .write(directory);
        return WatchReport.read(directory);
    }

    private static TestId id(String pool) {
        return new TestId(TestUsage.THREADS, pool);
    }
}

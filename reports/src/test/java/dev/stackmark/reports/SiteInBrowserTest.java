package dev.stackmark.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The site at 15,000 tests on 7 variants, opened from disk as a reader would. */
class SiteInBrowserTest {

    private static final int DESKTOP = 1280;
    private static final int PHONE = 375;

    private static Browser browser;
    private static Path site;

    @BeforeAll
    static void openBrowser(@TempDir Path root) {
        browser = Browser.start(root.resolve("profile"));
        Fixture work = SampleSite.create(root, 15_000);
        site = Site.of(work.workspace.root())
                .write(work.workspace.report(), work)
                .getParent();
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.errors()).isEmpty();
    }

    private static void open(String page) {
        browser.open(site.resolve(page), DESKTOP, "light");
    }

    @Test
    void theFirstScreenAnswersTheQuestions() throws IOException {
        open("index.html");
        browser.screenshot("desktop");
        assertThat(browser.texts("h1")).containsExactly("stack-all needs the least stack");
        assertThat(browser.texts(".answer strong")).hasSize(4).contains("-Xss200k", "620 KiB");
        assertThat(browser.texts(".answer.bad .detail").get(0)).endsWith("deep-1, skipped on tiny.");
        assertThat(browser.number("document.querySelector('#variants').getBoundingClientRect().bottom"))
                .isLessThan(800);
    }

    @Test
    void chartsAreSharpDescribedAndFollowTheColourScheme() throws IOException {
        open("index.html");
        String light = browser.find("img").getDomProperty("currentSrc");
        assertThat(browser.number("document.images.length")).isEqualTo(3);
        assertThat(browser.number("document.images[0].naturalWidth / document.images[0].width"))
                .isGreaterThan(1.9);
        assertThat(browser.find("img").getDomAttribute("alt")).contains("baseline: from", "to 196 KiB");

        browser.open(site.resolve("index.html"), DESKTOP, "dark");
        browser.screenshot("dark");
        assertThat(browser.find("img").getDomProperty("currentSrc")).isNotEqualTo(light);
        assertThat(browser.find("body").getCssValue("background-color")).isEqualTo("rgba(14, 18, 24, 1)");
    }

    @Test
    void noPageIsWiderThanAPhone() throws IOException {
        for (Path page : FileTrees.children(site)) {
            browser.open(page, PHONE, "light");
            browser.screenshot("phone-" + page.getFileName());
            assertThat(browser.number("document.documentElement.scrollWidth"))
                    .as(page.toString())
                    .isLessThanOrEqualTo(PHONE);
        }
    }

    @Test
    void aLongTableSortsFiltersAndPagesOverAllItsRows() {
        open("tests.html");
        assertThat(browser.texts("output")).containsExactly("1–25 of 15,002");
        browser.find(".pager button:last-child").click();
        assertThat(browser.texts("td:nth-child(2)")).hasSize(25).startsWith("basic-25");

        browser.find("th:nth-child(3) button").click();
        assertThat(browser.texts("tbody tr:first-child td")).startsWith("deep.test", "deep-1", "200,800");
        browser.find("th:nth-child(3) button").click();
        assertThat(browser.texts("td:nth-child(3)")).startsWith("800");

        browser.find("input").sendKeys("BASIC-14999");
        assertThat(browser.texts("td:nth-child(2)")).containsExactly("basic-14999");
    }

    @Test
    void aHostileNameStaysText() {
        open("tests.html");
        browser.find("input").sendKeys("onerror");
        assertThat(browser.texts("td:nth-child(2)")).containsExactly(SampleSite.HOSTILE);

        browser.find("nav a[href='unmeasured.html']").click();
        assertThat(browser.texts("#unmeasured tbody tr:first-child td"))
                .containsExactly("baseline", "odd.test", SampleSite.HOSTILE, "failed", "expected <b>1</b>");
        assertThat(browser.number("document.images.length")).isZero();
    }

    @Test
    void aDeepTestOpensToItsFoldedTrace() {
        open("index.html");
        browser.find("a.answer").click();
        assertThat(browser.find(".caption").isDisplayed()).isFalse();
        browser.find(".stack summary").click();
        assertThat(browser.find(".caption").getText()).isEqualTo("these 2 frames × 500");
    }
}

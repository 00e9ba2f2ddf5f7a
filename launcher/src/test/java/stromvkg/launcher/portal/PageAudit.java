package stromvkg.launcher.portal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** What every page must pass: axe-core for WCAG 2.1 AA, phone width, a quiet console, and all its texts. */
final class PageAudit {
    static final int DESKTOP = 1280;

    private static final int PHONE = 360;
    private static final int MAX_SCREENSHOT_HEIGHT = 4000;
    private static final Path SCREENSHOTS = Path.of(System.getProperty("stromvkg.screenshots", "target/screenshots"));
    private static final String AXE = resource("/axe.min.js");
    /** Rows and steps after the first few repeat the same markup, and would take most of the time. */
    private static final String RUN_AXE = """
            const done = arguments[0], closed = [...document.querySelectorAll('main details:not([open])')].slice(0, 25);
            closed.forEach(details => details.open = true);
            const repeats = [...document.querySelectorAll(
                'main tbody tr:nth-child(n+6), main .derivation > li:nth-child(n+4), main .derivation .derivation .derivation .derivation')]
                .map(element => [element, document.createComment('')]);
            repeats.forEach(([element, gap]) => element.replaceWith(gap));
            const only = {runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], resultTypes: ['violations'], preload: false, selectors: false, iframes: false};
            axe.run(only).then(result => {
                repeats.forEach(([element, gap]) => gap.replaceWith(element));
                closed.forEach(details => details.open = false);
                done(result.violations.map(v => `axe ${v.id}: ${v.help}: ${v.nodes[0].html.slice(0, 200)}`));
            }, error => done([`axe failed: ${error}`]));""";

    private static final String OWN_CHECKS = """
            const main = document.querySelector('main');
            return [main.dataset.untranslated && `no text for ${main.dataset.untranslated}`,
              ...[...main.querySelectorAll('[data-failed]')].map(panel => `the panel ${panel.dataset.failed} failed`),
              main.querySelector('script, img, marquee') && 'markup that no block writes',
              ...[...main.querySelectorAll('canvas')].map(canvas => !window.Chart?.getChart(canvas) && 'a chart is not drawn'),
              ...performance.getEntriesByType('resource').map(one => !one.name.startsWith(location.origin) && `loads ${one.name}`)
            ].filter(Boolean);""";

    private final ChromeDriver driver;

    PageAudit(ChromeDriver driver) {
        this.driver = driver;
    }

    /** The defects of the page in the browser. With a name, it leaves a screenshot at each width. */
    List<String> defects(@Nullable String name) {
        driver.executeAsyncScript(
                "Promise.all([document.fonts.ready, document.querySelector('canvas') && import('/assets/charts.js')]).then(() => setTimeout(arguments[0]))");
        List<String> defects = new ArrayList<>(texts(driver.executeScript(OWN_CHECKS)));
        screenshot(name, "", DESKTOP);
        driver.executeCdpCommand("Runtime.evaluate", Map.of("expression", AXE));
        defects.addAll(texts(driver.executeAsyncScript(RUN_AXE)));
        resize(PHONE);
        screenshot(name, ".phone", PHONE);
        if (number("document.documentElement.scrollWidth") > PHONE) {
            defects.add("wider than a phone");
        }
        resize(DESKTOP);
        driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*status of 4\\d\\d.*") || message.contains("/assets/"))
                .forEach(message -> defects.add("console: " + message));
        return defects;
    }

    /** Forgets what earlier pages have logged. */
    void reset() {
        resize(DESKTOP);
        driver.manage().logs().get("browser");
    }

    private void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    private void screenshot(@Nullable String name, String suffix, int width) {
        if (name == null) {
            return;
        }
        long height = Math.min(number("document.documentElement.scrollHeight"), MAX_SCREENSHOT_HEIGHT);
        Object png = driver.executeCdpCommand(
                        "Page.captureScreenshot",
                        Map.of(
                                "captureBeyondViewport",
                                true,
                                "optimizeForSpeed",
                                true,
                                "clip",
                                Map.of("x", 0, "y", 0, "width", width, "height", height, "scale", 1)))
                .get("data");
        try {
            Files.write(
                    Files.createDirectories(SCREENSHOTS).resolve(name + suffix + ".png"),
                    Base64.getDecoder().decode(png.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long number(String expression) {
        return ((Number) driver.executeScript("return " + expression)).longValue();
    }

    private static List<String> texts(Object list) {
        return ((List<?>) list).stream().map(String::valueOf).toList();
    }

    private static String resource(String name) {
        try (InputStream content = PageAudit.class.getResourceAsStream(name)) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

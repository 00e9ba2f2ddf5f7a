package stromvkg.launcher.portal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The one headless browser of a test run. A test that asks for it is skipped where it is not on the PATH. */
final class Chromium {
    private static @Nullable ChromeDriver driver;

    private Chromium() {}

    static synchronized ChromeDriver driver() {
        if (driver == null) {
            Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
            Optional<File> service = onPath("chromedriver");
            assumeTrue(
                    browser.isPresent() && service.isPresent(),
                    "browser tests need chromium and chromedriver on the PATH");
            ChromeOptions options = new ChromeOptions()
                    .setBinary(browser.get())
                    .addArguments(
                            "--headless",
                            "--disable-gpu",
                            "--disable-quic",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--disable-features=BackForwardCache,AutofillServerCommunication,OptimizationHints,Translate",
                            "--no-first-run",
                            "--no-proxy-server",
                            "--disable-dev-shm-usage",
                            "--hide-scrollbars",
                            "--accept-lang=de-DE",
                            "--lang=de-DE");
            if (System.getProperty("user.name").equals("root")) {
                options.addArguments("--no-sandbox");
            }
            options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
            driver = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(service.get())
                            .build(),
                    options);
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}

package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.launcher.SharedDemo;

/** A user of the demo's portal, in German. A form is named by its key, and a field by its name. */
public final class Browser {
    /** A name that must stay text wherever it is shown. */
    static final String MARKUP = "<img src=x onerror=alert(1)>\"'&amp;<script>x</script>";

    private static final String COOKIE = "stromvkg-session";
    private static final Map<List<Object>, String> SESSIONS = new HashMap<>();
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String FIND_CONTROL = """
            return [...document.querySelectorAll('main a, main button'), ...document.querySelectorAll('a, button')]
                .find(control => control.textContent.trim() === arguments[0])""";

    private final ChromeDriver driver = Chromium.driver();
    private final URI base;
    private final PageAudit audit = new PageAudit(driver);
    private String form = "";

    private Browser(URI base) {
        this.base = base;
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        audit.reset();
    }

    static Browser anonymous() {
        return new Browser(SharedDemo.platform().address());
    }

    /** Ends the session of any earlier browser. */
    static Browser as(Caller caller) {
        return as(caller, SharedDemo.platform().address());
    }

    /** On another simulated platform than the demo. Someone who has signed in before goes on in that session. */
    public static Browser as(Caller caller, URI platform) {
        Browser browser = new Browser(platform);
        String session = SESSIONS.get(List.of(caller, platform));
        if (session != null) {
            browser.driver.executeCdpCommand(
                    "Network.setCookie",
                    Map.of(
                            "name",
                            COOKIE,
                            "value",
                            session,
                            "url",
                            platform.toString(),
                            "path",
                            "/",
                            "httpOnly",
                            true));
            if (browser.open("/me").path().equals("/me")) {
                return browser;
            }
        }
        browser.signIn(caller);
        SESSIONS.put(
                List.of(caller, platform),
                browser.driver.manage().getCookieNamed(COOKIE).getValue());
        return browser;
    }

    private void signIn(Caller caller) {
        Map<String, String> fields = new HashMap<>(Map.of("role", caller.role().code(), "subject", caller.subject()));
        if (caller.organisation() != null) {
            fields.put("organisation", caller.bidder().value());
        }
        if (caller.zone() != null) {
            fields.put("zone", caller.zone().code());
        }
        open("/simulation/roles").form("sign-in");
        driver.executeScript(
                "for (const [name, value] of Object.entries(arguments[1])) arguments[0].elements[name].value = value",
                one(form),
                fields);
        submit();
    }

    public Browser open(String path) {
        driver.get(base.resolve(path).toString());
        return this;
    }

    /** Follows the first link, or presses the first button, with this text; the content comes before the frame. */
    public Browser click(String text) {
        return leaveBy(control(text));
    }

    /** The file behind the first link with this text. */
    public Reply download(String text) {
        return session().get(control(text).getDomAttribute("href")).ok();
    }

    private WebElement control(String text) {
        if (driver.executeScript(FIND_CONTROL, text) instanceof WebElement target) {
            return target;
        }
        throw new AssertionError("Nothing to click named " + text + " on " + path() + ":\n" + text());
    }

    /** Opens the step of a derivation that starts with this text, within the last one opened. */
    public Browser explain(String... steps) {
        driver.executeScript("""
let scope = document;
for (const name of arguments[0]) {
    scope = [...scope.querySelectorAll('.derivation details')].find(step => step.firstElementChild.textContent.trim().startsWith(name));
    scope.open = true;
}""", List.of(steps));
        return this;
    }

    /** Turns to the first form with this key, and unfolds it. */
    public Browser form(String key) {
        form = "form[data-form='" + key + "'] ";
        unfold(one(form));
        return this;
    }

    /** Types into a field, chooses an option by its value, or gives a file's path. Dates are in ISO form. */
    public Browser fill(String name, Object value) {
        WebElement field = one(form + "[name='" + name + "']");
        String type = field.getDomProperty("type");
        if (field.getTagName().equals("select")) {
            new Select(field).selectByValue(value.toString());
        } else if (Set.of("date", "month", "datetime-local").contains(type)) {
            driver.executeScript(
                    "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
                    field,
                    value.toString());
        } else {
            if (!type.equals("file")) {
                field.clear();
            }
            type(field, type.equals("file"), value.toString());
        }
        return this;
    }

    /** Ticks the boxes with these names, or with none given all of the form's. */
    Browser tick(String... names) {
        all(form + "[type=checkbox]").stream()
                .filter(box -> !box.isSelected()
                        && (names.length == 0 || List.of(names).contains(box.getDomAttribute("name"))))
                .forEach(box -> box.sendKeys(Keys.SPACE));
        return this;
    }

    /** Sends the form, and fails if it is refused. */
    public Browser submit() {
        submitRefusable();
        assertThat(all("[data-refused]").stream().map(WebElement::getText))
                .as("findings on %s", path())
                .isEmpty();
        return this;
    }

    /** Sends the form, finds these texts in its preview, and confirms. */
    public Browser submitPreviewed(String... texts) {
        return submit().sees("Noch ist nichts gespeichert").sees(texts).submit();
    }

    Browser submitRefusable() {
        return leaveBy(one(form + ".submit button"));
    }

    /** Waits until the content holds each of these texts. No-break spaces count as spaces. */
    public Browser sees(String... texts) {
        new WebDriverWait(driver, Duration.ofSeconds(15), Duration.ofMillis(100))
                .withMessage(() -> List.of(texts) + " on " + path() + ":\n" + text())
                .until(any -> Arrays.stream(texts).allMatch(text()::contains));
        return this;
    }

    /** Fails unless the page passes the {@link PageAudit}. The name is that of its screenshots. */
    public Browser audit(String name) {
        assertThat(defects(name)).as("defects of %s", path()).isEmpty();
        return this;
    }

    List<String> defects(String name) {
        return audit.defects(EveryPageIT.CHOSEN == null ? null : name);
    }

    public String text() {
        return String.valueOf(driver.executeScript("return document.querySelector('main').innerText"))
                .replace('\u00a0', ' ');
    }

    String valueOf(String name) {
        return one(form + "[name='" + name + "']").getDomProperty("value");
    }

    String path() {
        return driver.getCurrentUrl().substring(base.toString().length());
    }

    WebElement one(String selector) {
        return all(selector).stream()
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + selector + " on " + path() + ":\n" + text()));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    ChromeDriver driver() {
        return driver;
    }

    /** A plain HTTP client in this browser's session. */
    ApiClient session() {
        String cookies = driver.manage().getCookies().stream()
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
        return new ApiClient(base).withHeader("Cookie", cookies);
    }

    /** By keyboard, so that every journey also shows that it works without a mouse. */
    private Browser leaveBy(WebElement control) {
        unfold(control);
        driver.executeScript("window.left = true");
        control.sendKeys(Keys.ENTER);
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .until(any -> driver.executeScript("return !window.left && document.readyState === 'complete'")
                        .equals(true));
        return this;
    }

    /** A long text is pasted, since each key is a round trip to the browser. */
    private void type(WebElement field, boolean file, String text) {
        if (file || text.length() < 12) {
            field.sendKeys(text);
        } else {
            driver.executeScript("arguments[0].focus()", field);
            driver.executeCdpCommand("Input.insertText", Map.of("text", text));
        }
    }

    private void unfold(WebElement element) {
        driver.executeScript(
                "for (let e = arguments[0]; e; e = e.parentElement) if (e.matches('details')) e.open = true", element);
    }
}

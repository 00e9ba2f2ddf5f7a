package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.web.util.HtmlUtils;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.launcher.OnSharedDemo;

/**
 * Follows the demo's links as each role. Several pages of each kind must answer with all their texts, and the first is
 * audited in the browser. {@code -Dstromvkg.pages=REGEX} checks the matching paths alone, and leaves screenshots of them.
 */
@OnSharedDemo
class EveryPageIT {
    private static final Pattern LINK = Pattern.compile("<a [^>]*href=\"(/[^\"#]*)");
    private static final Pattern KIND = Pattern.compile("data-page=\"([^\"]*)\"");
    private static final Pattern DEFECT = Pattern.compile("data-(untranslated|failed)=\"[^\"]*\"");
    private static final Pattern LEFT_OUT = Pattern.compile(".*[?&](lang|page-\\w+)=.*|/(enter|oauth2|v3|api)\\b.*");
    private static final int SAMPLES = 2;
    static final @Nullable String CHOSEN = System.getProperty("stromvkg.pages");

    private final Set<String> audited = new HashSet<>();

    @TestFactory
    Stream<DynamicTest> everyLinkLeadsToASoundPage() {
        return Stream.of(
                crawl("public", "/(?!me|bidder|admin|backoffice|audit|operations).*", Browser::anonymous),
                crawl("bidder", "/(me|bidder|files).*", () -> Browser.as(Personas.bidder())),
                crawl(
                        "regulator",
                        "/(me$|me/open|admin|files/api/v1/admin).*",
                        () -> Browser.as(Personas.regulator(1))),
                crawl("tso", "/(me$|me/open|backoffice|files/api/v1/backoffice).*", () -> Browser.as(Personas.tso(1))),
                crawl(
                        "auditor",
                        "/(me$|audit|admin|backoffice).*",
                        () -> Browser.as(Caller.staff("auditor-1", Role.AUDITOR))),
                crawl(
                        "administrator",
                        "/(me$|operations).*",
                        () -> Browser.as(Caller.staff("administrator-1", Role.ADMINISTRATOR))));
    }

    private DynamicTest crawl(String role, String scope, Supplier<Browser> user) {
        return DynamicTest.dynamicTest(role, () -> {
            Browser browser = user.get();
            ApiClient session = browser.session();
            String start = role.equals("public") ? "/" : "/me";
            Deque<String> waiting = new ArrayDeque<>(List.of(start));
            Set<String> seen = new HashSet<>(waiting);
            Map<String, Integer> samples = new HashMap<>();
            Set<String> defects = new TreeSet<>();
            while (!waiting.isEmpty()) {
                String path = waiting.remove();
                Reply page = session.get(path);
                for (String link : linksOf(page)) {
                    if (link.matches(scope)
                            && !LEFT_OUT.matcher(link).matches()
                            && seen.add(link)
                            && samples.merge(shapeOf(link), 1, Integer::sum) <= SAMPLES) {
                        waiting.add(link);
                    }
                }
                if (CHOSEN == null || Pattern.compile(CHOSEN).matcher(path).find()) {
                    defectsOf(path, page, role, browser).forEach(defect -> defects.add(path + ": " + defect));
                }
            }
            assertThat(seen).as("pages reached").hasSizeGreaterThan(1);
            assertThat(String.join("\n", defects)).isEmpty();
        });
    }

    private List<String> defectsOf(String path, Reply page, String role, Browser browser) {
        if (page.status() >= 400) {
            return List.of("status " + page.status());
        }
        Matcher kind = KIND.matcher(page.text());
        if (!path.startsWith("/files/") && kind.find() && audited.add(path.equals("/me") ? role : kind.group(1))) {
            return browser.open(path)
                    .defects(
                            path.equals("/me") || path.equals("/")
                                    ? "start-" + role
                                    : path.substring(1).replaceAll("[^\\w.-]+", "_"));
        }
        return DEFECT.matcher(page.text()).results().map(found -> found.group()).toList();
    }

    private static List<String> linksOf(Reply page) {
        return Stream.concat(
                        page.header("Location").stream(),
                        LINK.matcher(page.text()).results().map(link -> HtmlUtils.htmlUnescape(link.group(1))))
                .toList();
    }

    /** Links that differ only in their ids have the same shape. */
    private static String shapeOf(String link) {
        return link.replaceAll("(?<=[/=])(?!v1/)[^/?&=]*[A-Z0-9%][^/?&=]*", "*").replaceAll("=[^&]*", "=");
    }
}

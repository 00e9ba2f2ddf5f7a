package stromvkg.platform.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import stromvkg.platform.PlatformApplication;
import stromvkg.testkit.ServiceUnderTest;

/** A live platform whose people sign in elsewhere. */
class ExternalProviderIT {
    private static final ServiceUnderTest PLATFORM = ServiceUnderTest.of(PlatformApplication.class);
    private static MockProvider provider;

    @BeforeAll
    static void start() throws IOException, JOSEException {
        provider = new MockProvider();
        PLATFORM.with("stromvkg.simulated", false)
                .with("stromvkg.tokens.issuer", provider.issuer())
                .with("stromvkg.tokens.jwks", provider.publicKeys())
                .with("stromvkg.identity.client-id", MockProvider.CLIENT)
                .with("stromvkg.identity.client-secret", MockProvider.SECRET)
                .start();
    }

    @AfterAll
    static void stop() {
        PLATFORM.close();
        provider.close();
    }

    @Test
    void aPersonComesBackToThePageThatTheyAskedFor() {
        provider.willClaim(Map.of("roles", List.of("offline_access", "tso"), "zone", "amprion"));
        HttpBrowser browser = new HttpBrowser(PLATFORM.address());

        HttpResponse<String> page = browser.get("/me/inbox");

        assertThat(page.uri().getPath()).isEqualTo("/me/inbox");
        assertThat(page.body())
                .contains("Sachbearbeitung", "Amprion")
                .doesNotContain("/me/password", "/me/credentials");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'");
        assertThat(browser.get("/bidder/securities").statusCode()).isEqualTo(403);
        assertThat(browser.post("/sign-out", Map.of()).statusCode())
                .as("without the CSRF token")
                .isEqualTo(403);
        assertThat(browser.submit(page, "/sign-out", Map.of()).body()).doesNotContain("Sachbearbeitung");
    }

    @Test
    void aPersonWithoutARoleIsToldSo() {
        provider.willClaim(Map.of("roles", List.of("offline_access")));

        assertThat(new HttpBrowser(PLATFORM.address()).get("/me/inbox").body()).contains("keine Rolle");
    }

    @Test
    void neitherAccountsNorASimulationsSignInAreOffered() {
        HttpBrowser browser = new HttpBrowser(PLATFORM.address());

        assertThat(browser.get("/api/v1/public/identity/set-up").statusCode()).isEqualTo(404);
        assertThat(browser.get("/simulation/roles").statusCode()).isEqualTo(404);
    }
}

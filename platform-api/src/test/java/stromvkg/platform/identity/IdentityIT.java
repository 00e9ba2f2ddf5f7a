package stromvkg.platform.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.security.ServiceSecret;
import stromvkg.chassis.security.TokenCheck;
import stromvkg.chassis.security.TokenSigner;
import stromvkg.formats.json.Json;
import stromvkg.platform.PlatformApplication;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.testkit.SecondInstance;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A live platform, from its first start. */
class IdentityIT {
    private static final String SECRET = "a set-up secret of this test";
    private static final String PASSWORD = "correct horse battery";
    private static final String SET_UP = "/api/v1/public/identity/set-up";
    private static final String ACTIVATIONS = "/api/v1/public/identity/activations";
    private static final String ACCOUNTS = "/api/v1/operations/accounts";
    private static final String CREDENTIALS = "/api/v1/me/credentials";
    private static final TokenSigner SIGNER = TokenSigner.generate();
    private static final ServiceUnderTest PLATFORM = ServiceUnderTest.of(PlatformApplication.class);

    private static ApiClient administrator;
    private static String administratorId;

    @BeforeAll
    static void setUpTheFirstAdministrator() {
        PLATFORM.with("stromvkg.simulated", false)
                .with("stromvkg.tokens.issuer", PLATFORM.address().toString())
                .with("stromvkg.tokens.jwks", SIGNER.publicJwks())
                .with("stromvkg.identity.signing-key", SIGNER.privateJwk())
                .with("stromvkg.identity.first-administrator-secret", SECRET)
                .start();
        assertThat(PLATFORM.anonymous()
                        .get(SET_UP)
                        .json()
                        .get("needsAdministrator")
                        .asBoolean())
                .isTrue();
        assertThat(new HttpBrowser(PLATFORM.address()).get("/set-up").body()).contains("Einrichtungsgeheimnis");
        assertThat(setUp("a guess", PASSWORD).codes()).containsExactly("wrong-set-up-secret");
        assertThat(setUp(SECRET, "short").codes()).containsExactly("weak-password");
        JsonNode first = setUp(SECRET, PASSWORD).json();
        administratorId = first.get("account").asString();
        administrator = clientFor(first.get("credential"));
    }

    @AfterAll
    static void stop() {
        PLATFORM.close();
    }

    @Test
    void theSetUpSecretWorksOnce() {
        assertThat(setUp(SECRET, PASSWORD).codes()).containsExactly("already-set-up");
        assertThat(PLATFORM.anonymous()
                        .get(SET_UP)
                        .json()
                        .get("needsAdministrator")
                        .asBoolean())
                .isFalse();
        assertThat(administrator.delete(ACCOUNTS + "/" + administratorId).codes())
                .containsExactly("own-account");
    }

    @Test
    void anAccountNamesEveryDefect() {
        assertThat(administrator
                        .post(ACCOUNTS, Map.of("email", "nobody", "name", " ", "role", "tso", "organisation", "A"))
                        .codes())
                .containsExactlyInAnyOrder(
                        "invalid-name", "invalid-email", "organisation-for-bidders", "zone-for-tsos");
        assertThat(administrator
                        .post(ACCOUNTS, Map.of("email", " ADMIN@example.org", "name", "Twice", "role", "auditor"))
                        .codes())
                .containsExactly("email-taken");
    }

    @Test
    void staffCannotGetASecondSubject() {
        JsonNode person = activate(invite("regulator@example.org", "regulator", Map.of()));
        ApiClient regulator = clientFor(person.get("credential"));
        JsonNode second = regulator.post(CREDENTIALS, Map.of("name", "second")).json();

        assertThat(callerOf(second))
                .isEqualTo(Caller.staff(person.get("account").asString(), Role.REGULATOR));
        Map<String, String> twin = Map.of("email", "double@example.org", "name", "Double", "role", "regulator");
        assertThat(regulator.post(ACCOUNTS, twin).status()).isEqualTo(403);
        assertThat(regulator.post("/api/v1/users", twin).status()).isEqualTo(403);
    }

    @Test
    void closingAnAccountErasesItAndEndsItsCredentials() {
        JsonNode person = activate(invite("leaver@example.org", "tso", Map.of("zone", "amprion")));
        ApiClient leaver = clientFor(person.get("credential"));
        String path = ACCOUNTS + "/" + person.get("account").asString();
        assertThat(callerOf(person.get("credential")).zone()).isEqualTo(ControlZone.AMPRION);

        administrator.delete(path).ok();

        assertThat(token(person.get("credential")).statusCode()).isEqualTo(401);
        assertThat(leaver.post(CREDENTIALS, Map.of("name", "last minute")).status())
                .isEqualTo(403);
        assertThat(administrator.get(path).text()).contains("closed").doesNotContain("leaver");
    }

    @Test
    void aManagerManagesTheOwnOrganisationAlone() {
        JsonNode first = activate(invite("first@a.example", "bidder", Map.of("organisation", "A")));
        String stranger = invite("first@b.example", "bidder", Map.of("organisation", "B"))
                .get("account")
                .asString();
        ApiClient manager = asUser(first, "A");
        JsonNode invitation = manager.post("/api/v1/users", Map.of("email", "second@a.example", "name", "Second"))
                .json();
        Map<String, String> activation = Map.of("code", invitation.get("code").asString(), "password", PASSWORD);
        ApiClient colleague =
                asUser(PLATFORM.anonymous().post(ACTIVATIONS, activation).json(), "A");
        ApiClient program = clientFor(first.get("credential"));

        assertThat(PLATFORM.anonymous().post(ACTIVATIONS, activation).codes()).containsExactly("unknown-invitation");
        assertThat(manager.get("/api/v1/users").json().findValuesAsString("email"))
                .containsExactly("first@a.example", "second@a.example");
        assertThat(manager.post("/api/v1/users/" + stranger + "/invitation").status())
                .isEqualTo(404);
        assertThat(colleague.post(CREDENTIALS, Map.of("name", "mine")).codes()).containsExactly("no-manager");
        assertThat(program.post(CREDENTIALS, Map.of("name", "mine")).codes()).containsExactly("no-manager");
        assertThat(callerOf(first.get("credential")).organisation()).isEqualTo(new BidderId("A"));

        manager.delete(CREDENTIALS + "/" + first.at("/credential/clientId").asString())
                .ok();
        assertThat(token(first.get("credential")).statusCode()).isEqualTo(401);
    }

    @Test
    void neitherSecretsNorPeopleStandInEventsAndNoSecretInATable() {
        JsonNode invitation = invite("private@example.org", "regulator", Map.of());
        JsonNode person = activate(invitation);

        assertThat(dump("event")).contains(person.get("account").asString()).doesNotContain("private@");
        assertThat(dump("account") + dump("api_credential"))
                .doesNotContain(
                        PASSWORD,
                        invitation.get("code").asString(),
                        person.at("/credential/clientSecret").asString());
    }

    @Test
    void theProviderDescribesItselfAndRefusesAWrongSecret() {
        JsonNode description =
                PLATFORM.anonymous().get("/.well-known/openid-configuration").json();
        assertThat(description.get("issuer").asString())
                .isEqualTo(PLATFORM.address().toString());
        assertThat(PLATFORM.anonymous()
                        .get(description.get("jwks_uri").asString())
                        .json()
                        .at("/keys/0")
                        .propertyNames())
                .contains("n")
                .doesNotContain("d");

        ObjectNode credential = (ObjectNode)
                administrator.post(CREDENTIALS, Map.of("name", "other")).json();
        assertThat(token(credential.put("clientSecret", "wrong")).statusCode()).isEqualTo(401);
    }

    @Test
    void aSignInAndItsThrottleHoldOnAnotherInstanceAndAfterARestart() {
        String email = "steady@example.org";
        String account =
                activate(invite(email, "auditor", Map.of())).get("account").asString();
        HttpBrowser browser = new HttpBrowser(PLATFORM.address());
        HttpResponse<String> form = browser.get("/me/credentials");
        String name = "Name of " + email;

        try (SecondInstance second = new SecondInstance(PLATFORM)) {
            URI other = second.address();
            browser.submit(form, other + "/sign-in", Map.of("email", email, "password", PASSWORD));
            assertThat(browser.get("/me/credentials").body()).contains(name);
            assertThat(browser.get(other + "/me/credentials").body()).contains(name);

            HttpBrowser guesser = new HttpBrowser(other);
            List<String> outcomes = Stream.of(other, PLATFORM.address())
                    .flatMap(door -> Stream.of(door, door, door))
                    .map(door -> guesser.submit(
                                    guesser.get("/sign-in"),
                                    door + "/sign-in",
                                    Map.of("email", email, "password", "a guess"))
                            .uri()
                            .getQuery())
                    .toList();
            assertThat(outcomes).containsExactly("failed", "failed", "failed", "failed", "failed", "throttled");
        }
        PLATFORM.close();
        PLATFORM.start();

        assertThat(browser.get("/me/credentials").body()).contains(name);
        String refreshToken = refreshTokenOf(account);
        assertThat(renew(refreshToken)).isEqualTo(200);
        assertThat(dump("spring_session_attributes") + dump("sign_in") + dump("password_attempt"))
                .doesNotContain(refreshToken, hex(refreshToken), hex("eyJraWQi"), hex(email), email);
        administrator.post(ACCOUNTS + "/" + account + "/invitation").ok();
        assertThat(renew(refreshToken)).isEqualTo(400);
    }

    @Test
    void aRescuedFormIsEncryptedAndAStoredIdOpensNoSession() {
        HttpBrowser browser = new HttpBrowser(PLATFORM.address());
        browser.post("/bidder/users", Map.of("_form", "any", "value", "123456.78"), "Sec-Fetch-Site", "same-origin");
        String id = PLATFORM.bean(JdbcClient.class).sql("""
                        select session_id from spring_session join spring_session_attributes
                        on primary_id = session_primary_id where attribute_name in ('portal.rescued', 'portal.return-to')
                        group by session_id having count(*) = 2""").query(String.class).single();

        assertThat(dump("spring_session_attributes")).doesNotContain(hex("123456.78"));
        assertThat(PLATFORM.anonymous()
                        .withHeader("Cookie", "stromvkg-session=" + id)
                        .get("/sign-in")
                        .header("Set-Cookie"))
                .hasValueSatisfying(cookie -> assertThat(cookie)
                        .contains("stromvkg-session=", "HttpOnly", "SameSite=Lax")
                        .doesNotContain(id));
    }

    @Test
    void wrongPasswordsCountAlthoughTheirWritesAreRolledBack() {
        ApiClient person = clientFor(
                activate(invite("forgetful@example.org", "regulator", Map.of())).get("credential"));
        Map<String, String> change = Map.of("currentPassword", "a guess", "newPassword", PASSWORD + "!");

        assertThat(Stream.generate(
                                () -> person.put("/api/v1/me/password", change).status())
                        .limit(6))
                .containsExactly(422, 422, 422, 422, 422, 429);
    }

    private static String refreshTokenOf(String account) {
        String id = PLATFORM.bean(JdbcClient.class)
                .sql("select id from sign_in where subject = ? order by expires_at desc limit 1")
                .param(account)
                .query(String.class)
                .single();
        return PLATFORM.bean(SignIns.class)
                .findById(id)
                .getRefreshToken()
                .getToken()
                .getTokenValue();
    }

    private static int renew(String refreshToken) {
        return new HttpBrowser(PLATFORM.address())
                .post(
                        "/oauth2/token",
                        Map.of(
                                "grant_type",
                                "refresh_token",
                                "refresh_token",
                                refreshToken,
                                "client_id",
                                ProviderClients.PORTAL,
                                "client_secret",
                                ProviderClients.portalSecret(PLATFORM.bean(ServiceSecret.class))))
                .statusCode();
    }

    /** As PostgreSQL prints bytes. */
    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Reply setUp(String secret, String password) {
        return PLATFORM.anonymous()
                .post(
                        SET_UP,
                        Map.of(
                                "secret",
                                secret,
                                "email",
                                "admin@example.org",
                                "name",
                                "Administrator",
                                "password",
                                password,
                                "credentialName",
                                "script"));
    }

    private static JsonNode invite(String email, String role, Map<String, String> more) {
        Map<String, String> body = new HashMap<>(more);
        body.putAll(Map.of("email", email, "name", "Name of " + email, "role", role));
        return administrator.post(ACCOUNTS, body).json();
    }

    private static JsonNode activate(JsonNode invitation) {
        return PLATFORM.anonymous()
                .post(
                        ACTIVATIONS,
                        Map.of(
                                "code",
                                invitation.get("code").asString(),
                                "password",
                                PASSWORD,
                                "credentialName",
                                "script"))
                .json();
    }

    private static ApiClient asUser(JsonNode activated, String organisation) {
        Caller user = new Caller(activated.get("account").asString(), Role.BIDDER, new BidderId(organisation), null);
        return PLATFORM.anonymous()
                .withToken(SIGNER.sign(user, PLATFORM.address().toString(), "stromvkg", Duration.ofHours(1)));
    }

    private static HttpResponse<String> token(JsonNode credential) {
        return new HttpBrowser(PLATFORM.address())
                .post(
                        credential.get("tokenEndpoint").asString(),
                        Map.of(
                                "grant_type",
                                "client_credentials",
                                "client_id",
                                credential.get("clientId").asString(),
                                "client_secret",
                                credential.get("clientSecret").asString()));
    }

    private static String accessToken(JsonNode credential) {
        HttpResponse<String> reply = token(credential);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return Json.tree(reply.body()).get("access_token").asString();
    }

    private static ApiClient clientFor(JsonNode credential) {
        return PLATFORM.anonymous().withToken(accessToken(credential));
    }

    private static Caller callerOf(JsonNode credential) {
        return PLATFORM.bean(TokenCheck.class).callerOf("Bearer " + accessToken(credential));
    }

    private static String dump(String table) {
        return PLATFORM.bean(JdbcClient.class)
                .sql("select string_agg(t::text, ' ') from " + table + " t")
                .query(String.class)
                .single();
    }
}

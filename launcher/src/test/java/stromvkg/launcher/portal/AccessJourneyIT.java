package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.launcher.OnSharedDemo;

/** The administrator's and the auditor's journeys, and what the frame promises for every form. */
@OnSharedDemo
class AccessJourneyIT {
    private static final Caller ADMINISTRATOR = Caller.staff("administrator-1", Role.ADMINISTRATOR);
    private static final String PASSWORD = "correct horse battery";

    @Test
    void anInvitedPersonSignsInThroughTheProviderAndTheAuditorSeesIt() {
        String email = UUID.randomUUID() + "@example.org";
        Browser browser = Browser.anonymous()
                .open("/")
                .click("Rolle wählen und ausprobieren")
                .click("Administration")
                .click("Person einladen")
                .form("invite.submit")
                .fill("name", Browser.MARKUP)
                .fill("email", email)
                .fill("role", "bidder")
                .submitRefusable()
                .sees("Bieter brauchen eine Organisation")
                .audit("invite-refused");
        assertThat(browser.valueOf("name")).isEqualTo(Browser.MARKUP);
        assertThat(browser.one("[name=organisation]").getDomAttribute("aria-invalid"))
                .isEqualTo("true");
        String link = browser.fill("organisation", "invited-" + email.substring(0, 8))
                .submit()
                .audit("invitation")
                .one("pre")
                .getText();

        browser = Browser.anonymous()
                .open(link)
                .audit("activate")
                .form("activate.submit")
                .fill("password", PASSWORD)
                .submit()
                .sees("Ihr Konto ist bereit");
        signIn(browser, email, "a wrong password").sees("stimmen nicht").audit("sign-in");
        signIn(browser, email, PASSWORD).sees("Ihre Übersicht");
        assertThat(browser.one(".who strong").getText()).isEqualTo(Browser.MARKUP);
        String account = browser.click("Benutzer")
                .click(Browser.MARKUP)
                .sees(Browser.MARKUP, "Aktiv")
                .audit("user")
                .path()
                .replaceFirst(".*/", "");
        browser.click("API-Zugänge")
                .form("credentials.issue")
                .fill("name", Browser.MARKUP)
                .submit()
                .sees("nicht noch einmal angezeigt", Browser.MARKUP)
                .audit("credential")
                .form("revoke")
                .submit()
                .sees("widerrufen", "keine API-Zugänge");
        assertThat(browser.click("Abmelden").open("/bidder/users").path()).isEqualTo("/simulation/roles");

        Browser.as(ADMINISTRATOR)
                .open("/operations/accounts/" + account)
                .audit("account")
                .form("close-account")
                .submit()
                .sees("Geschlossen");
        Browser.as(Caller.staff("auditor-1", Role.AUDITOR))
                .click("Geschichte eines Objekts")
                .form("history.find")
                .fill("object", account)
                .submit()
                .sees("platform.account-opened", "platform.password-set", "platform.account-closed")
                .audit("history")
                .click("platform.account-opened")
                .sees("administrator-1", "\"role\" : \"bidder\"");
    }

    @Test
    void anAuditorGetsFromAnObjectToItsEvents() {
        Browser.as(Caller.staff("auditor-1", Role.AUDITOR))
                .open("/backoffice/obligations/LZ1-Nord-1")
                .click("Ereignisse")
                .sees("obligation.registered", "securities.award-noted");
    }

    @Test
    void aFormOutlivesItsSession() {
        Browser browser = Browser.as(ADMINISTRATOR)
                .open("/operations/accounts/new")
                .form("invite.submit")
                .fill("name", Browser.MARKUP);
        browser.driver().manage().deleteAllCookies();

        browser.submitRefusable().click("Administration").sees("Ihre Eingaben sind erhalten");

        assertThat(browser.valueOf("name")).isEqualTo(Browser.MARKUP);
    }

    @Test
    void aFormSentTwiceTakesEffectOnce() {
        String purpose = UUID.randomUUID().toString();
        Browser browser = Browser.as(ADMINISTRATOR)
                .open("/me/credentials")
                .form("credentials.issue")
                .fill("name", purpose)
                .submit();

        browser.driver().navigate().refresh();

        assertThat(browser.sees("nicht noch einmal angezeigt").text()).containsOnlyOnce(purpose);
    }

    @Test
    void theLanguageIsKeptAndErrorsArePages() {
        Browser browser = Browser.as(ADMINISTRATOR)
                .click("English")
                .open("/bidder/users")
                .sees("No access")
                .audit("error-403");
        browser.open("/no/such/page")
                .sees("Not found")
                .click("Deutsch")
                .sees("Nicht gefunden")
                .audit("error-404");
    }

    @Test
    void aLongListIsPagedAndSearchedInPlace() {
        Browser browser = Browser.anonymous().open("/public/api").sees("1 bis 25 von");
        browser.one("a[rel=next]").click();
        browser.sees("26 bis 50 von").one("[type=search]").sendKeys("identity/activations");

        browser.sees("1 bis 1 von 1")
                .click("/api/v1/public/identity/activations")
                .sees("credentialName");
    }

    private static Browser signIn(Browser browser, String email, String password) {
        browser.one("#email").clear();
        browser.one("#email").sendKeys(email);
        browser.one("#password").sendKeys(password);
        return browser.click("Anmelden");
    }
}

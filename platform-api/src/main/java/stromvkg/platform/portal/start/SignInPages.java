package stromvkg.platform.portal.start;

import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import stromvkg.platform.identity.EmbeddedProvider;
import stromvkg.platform.identity.IdentitySettings;
import stromvkg.platform.identity.PortalClient;
import stromvkg.platform.identity.PortalSecurity;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;

/** Where a visitor without a session comes in. */
@Controller
class SignInPages {
    private static final String SET_UP = "/api/v1/public/identity/set-up";

    private final IdentitySettings identity;

    SignInPages(IdentitySettings identity) {
        this.identity = identity;
    }

    @PageMapping("/enter")
    Screen enter(Visit visit) {
        if (visit.market().simulated() && identity.isEmbedded()) {
            return Screen.redirect("/simulation/roles");
        }
        return identity.offersSignIn()
                ? Screen.redirect(PortalClient.START)
                : Screen.of("sign-in").add(Note.warning("sign-in.unconfigured"));
    }

    @PageMapping(EmbeddedProvider.SIGN_IN)
    Screen signIn(Visit visit) {
        if (!identity.isEmbedded()) {
            return Screen.redirect("/enter");
        }
        Object email = visit.request().getSession().getAttribute(EmbeddedProvider.TYPED_EMAIL);
        Screen screen = Screen.of("sign-in").add(setUpNote(visit));
        Stream.of("failed", "throttled", "expired")
                .filter(cause -> visit.request().getParameter(cause) != null)
                .forEach(cause -> screen.add(Note.warning("sign-in." + cause)));
        return screen.add(Block.sideBySide(
                Section.of("sign-in.password", any -> visit.render("frame/sign-in", Objects.toString(email, ""))),
                Section.of("sign-in.help", Note.text("sign-in.no-account"), Note.text("sign-in.forgotten"))));
    }

    @PageMapping(PortalSecurity.SIGN_IN_FAILED)
    Screen failed() {
        return Screen.of("sign-in")
                .add(
                        Note.warning("sign-in.refused"),
                        Block.actions(Link.to("sign-in", "/enter").primary()));
    }

    @PageMapping("/set-up")
    Screen setUp(Visit visit) {
        return !needsAdministrator(visit)
                ? Screen.redirect("/enter")
                : Screen.of("set-up")
                        .add(Section.of(
                                "set-up.account",
                                Form.post("set-up.submit", SET_UP)
                                        .password("secret", "off")
                                        .text("name")
                                        .email("email")
                                        .password("password", "new-password")
                                        .label("newPassword")
                                        .then(EmbeddedProvider.SIGN_IN)));
    }

    @PageMapping("/activate")
    Screen activate(Visit visit) {
        return Screen.of("activate")
                .add(Section.of(
                        "activate.password",
                        Form.post("activate.submit", "/api/v1/public/identity/activations")
                                .text("code")
                                .label("invitationCode")
                                .value(visit.parameter("code").orElse(null))
                                .password("password", "new-password")
                                .label("newPassword")
                                .then(EmbeddedProvider.SIGN_IN)));
    }

    @StartPanel(areas = PageArea.PUBLIC, order = 0)
    Block setUpNote(Visit visit) {
        return Block.all(
                        Note.info("set-up.needed"),
                        Block.actions(Link.to("set-up", "/set-up").primary()))
                .when(!visit.market().simulated() && needsAdministrator(visit));
    }

    private boolean needsAdministrator(Visit visit) {
        return identity.isEmbedded()
                && visit.get(SET_UP).path("needsAdministrator").asBoolean();
    }
}

package stromvkg.platform.portal.access;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import stromvkg.chassis.security.Role;
import stromvkg.platform.identity.WithEmbeddedProvider;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/** All accounts for administrators, and an organisation's for its users. */
@Controller
@WithEmbeddedProvider
class AccountPages {
    private static final String ACCOUNTS = "/api/v1/operations/accounts";
    private static final String USERS = "/api/v1/users";

    @MenuEntry(label = "accounts", order = 10)
    @PageMapping("/operations/accounts")
    Screen accounts() {
        return Screen.of("accounts")
                .actions(Link.to("invite", "/operations/accounts/new").primary())
                .add(accountTable());
    }

    @PageMapping("/operations/accounts/new")
    Screen newAccount() {
        return Screen.of("invite")
                .under("accounts", "/operations/accounts")
                .add(Form.post("invite.submit", ACCOUNTS)
                        .text("name")
                        .email("email")
                        .select("role", Role.class)
                        .text("organisation")
                        .optional()
                        .select("zone", ControlZone.class)
                        .optional()
                        .show(AccountPages::invitation));
    }

    @PageMapping("/operations/accounts/{id}")
    Screen account(Visit visit, @PathVariable String id) {
        return details(visit, ACCOUNTS, id).under("accounts", "/operations/accounts");
    }

    @MenuEntry(label = "users", order = 900)
    @PageMapping("/bidder/users")
    Screen users() {
        return Screen.of("users")
                .actions(Link.to("invite", "/bidder/users/new").primary(), Link.to("credentials", "/me/credentials"))
                .add(Table.from(USERS)
                        .computed("name", AccountPages::nameOf)
                        .linked("/bidder/users/{id}")
                        .text("email")
                        .text("manager")
                        .status("status")
                        .empty("users.none"));
    }

    @PageMapping("/bidder/users/new")
    Screen newUser() {
        return Screen.of("invite")
                .under("users", "/bidder/users")
                .add(Form.post("invite.submit", USERS)
                        .text("name")
                        .email("email")
                        .checkbox("manager")
                        .show(AccountPages::invitation));
    }

    @PageMapping("/bidder/users/{id}")
    Screen user(Visit visit, @PathVariable String id) {
        return details(visit, USERS, id).under("users", "/bidder/users");
    }

    @StartPanel(areas = PageArea.OPERATIONS, order = 20)
    Block overview(Visit visit) {
        return Section.of(
                "accounts",
                accountTable().first(10),
                Block.actions(
                        Link.to("invite", "/operations/accounts/new").primary(),
                        Link.to("show-all", "/operations/accounts")));
    }

    private static Table accountTable() {
        return Table.from(ACCOUNTS)
                .computed("name", AccountPages::nameOf)
                .linked("/operations/accounts/{id}")
                .text("email")
                .code("role")
                .text("organisation")
                .code("zone")
                .status("status")
                .empty("accounts.none");
    }

    private static Screen details(Visit visit, String route, String id) {
        JsonNode account = visit.get(route + "/{}", id);
        boolean changeable = !account.required("status").asString().equals("closed")
                && !id.equals(visit.caller().subject());
        Facts facts = Facts.of(account)
                .text("email")
                .code("role")
                .text("organisation")
                .code("zone")
                .text("id")
                .label("tokenSubject");
        return Screen.of("account", nameOf(account))
                .actions(Cell.badge("status", account.required("status").asString()))
                .add(
                        account.hasNonNull("organisation") ? facts.text("manager") : facts,
                        Section.of(
                                        "account.access",
                                        Block.actions(
                                                Form.post("invite-again", route + "/{}/invitation", id)
                                                        .folded()
                                                        .show(AccountPages::invitation),
                                                Form.delete("close-account", route + "/{}", id)
                                                        .danger()))
                                .when(changeable));
    }

    private static String nameOf(JsonNode account) {
        return account.hasNonNull("name")
                ? account.get("name").asString()
                : account.required("id").asString();
    }

    private static Block invitation(JsonNode invitation) {
        String link = ServletUriComponentsBuilder.fromCurrentContextPath()
                .path("/activate")
                .queryParam("code", invitation.required("code").asString())
                .toUriString();
        return Section.of("invitation", Note.code(link), Facts.of(invitation).date("expiresAt"));
    }
}

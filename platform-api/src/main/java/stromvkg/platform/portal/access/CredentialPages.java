package stromvkg.platform.portal.access;

import org.springframework.stereotype.Controller;
import stromvkg.chassis.security.Role;
import stromvkg.platform.identity.WithEmbeddedProvider;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** API credentials, and one's own password. */
@Controller
@WithEmbeddedProvider
class CredentialPages {
    private static final String OWN = "/api/v1/me/credentials";

    @MenuEntry(label = "credentials", order = 80)
    @PageMapping("/me/credentials")
    Screen own(Visit visit) {
        return Screen.of("credentials")
                .add(
                        Note.info(
                                visit.is(Role.BIDDER)
                                        ? "credentials.of-organisation"
                                        : visit.is(Role.AUDITOR) ? "credentials.of-auditor" : "credentials.personal"),
                        Section.of(
                                "credentials.new",
                                Form.post("credentials.issue", OWN)
                                        .text("name")
                                        .label("purpose")
                                        .show(CredentialPages::issued)),
                        Section.of(
                                "credentials.present",
                                Table.from(OWN)
                                        .text("name")
                                        .label("purpose")
                                        .text("clientId")
                                        .date("createdAt")
                                        .empty("credentials.none")
                                        .action(row -> Form.delete("revoke", OWN + "/{}", row.get("clientId"))
                                                .danger())));
    }

    @MenuEntry(label = "credentials.all", order = 20)
    @PageMapping("/operations/credentials")
    Screen all() {
        return Screen.of("credentials.all")
                .add(Table.from("~/credentials")
                        .text("name")
                        .label("purpose")
                        .code("role")
                        .text("organisation", "clientId")
                        .date("createdAt")
                        .empty("credentials.none")
                        .action(row -> Form.delete("revoke", "~/credentials/{}", row.get("clientId"))
                                .danger()));
    }

    @MenuEntry(label = "change-password", order = 90)
    @PageMapping("/me/password")
    Screen password() {
        return Screen.of("change-password")
                .add(Form.put("change-password", "~/password")
                        .password("currentPassword", "current-password")
                        .password("newPassword", "new-password"));
    }

    private static Block issued(JsonNode credential) {
        return Block.all(
                Note.warning("credentials.once"),
                Facts.of(credential).text("clientId", "clientSecret", "tokenEndpoint"),
                Note.code(JsonPaths.describe(
                        "curl -u {clientId}:$SECRET -d grant_type=client_credentials {tokenEndpoint}", credential)));
    }
}

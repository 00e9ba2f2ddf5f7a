package stromvkg.platform.portal.auction;

import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** §§ 49 and 50: what the rules and what staff have excluded in a round, and the inquiries into a bidder's owners. */
@Controller
class ExclusionPages {
    private static final String EXCLUSION = "/api/v1/admin/exclusions/{}";
    private static final String OWNERSHIP = "/api/v1/admin/ownership-requests";

    @PageMapping(StaffRound.PAGES + "/{id}/exclusions")
    Screen exclusions(Visit visit, @PathVariable String id) {
        StaffRound round = StaffRound.read(visit, id);
        List<Block> decisions = visit.list(round.route("/exclusions")).stream()
                .map(ExclusionPages::decision)
                .toList();
        return round.screen()
                .add(
                        Section.of(
                                "exclusions.found",
                                visit.find(round.route("/clearing"))
                                        .map(trial -> found(round, trial))
                                        .orElse(Note.text("exclusions.not-yet"))),
                        Section.of(
                                "exclusions.decided",
                                decisions.isEmpty() ? Note.text("exclusions.decided.none") : Block.all(decisions)));
    }

    @PageMapping("/admin/ownership-requests")
    Screen ownership(Visit visit) {
        return Screen.of("ownership")
                .under("rounds", StaffRound.PAGES)
                .add(
                        Table.from(OWNERSHIP)
                                .text("bidder", "documents")
                                .date("requestedOn", "dueOn", "receivedOn")
                                .action(row -> Form.post("ownership.received", OWNERSHIP + "/{}/receipt", row.get("id"))
                                        .secondary()
                                        .when(!row.hasNonNull("receivedOn"))),
                        Section.of(
                                "ownership.new",
                                Form.post("ownership.ask", OWNERSHIP)
                                        .select(
                                                "bidder",
                                                visit.list("/api/v1/backoffice/bidders"),
                                                "id",
                                                "{details.name}")
                                        .textarea("documents")));
    }

    private static Block found(StaffRound round, JsonNode trial) {
        List<JsonNode> excluded = trial.requiredAt("/result/bids")
                .valueStream()
                .filter(bid -> RoundBlocks.hasStatus(bid, "excluded"))
                .toList();
        return Block.all(
                Block.all(Note.warning("clearing.outdated"), ClearingPages.trial("clear.again", round))
                        .when(!trial.required("current").asBoolean()),
                Table.of(excluded)
                        .link("bid", "/admin/bids/{bid}")
                        .text("bidder")
                        .code("grounds")
                        .empty("exclusions.none"));
    }

    private static Block decision(JsonNode exclusion) {
        JsonNode id = exclusion.required("id");
        JsonNode decision = exclusion.required("decision");
        boolean lifted = exclusion.hasNonNull("lifting");
        JsonNode files = exclusion.required("files");
        return Section.of(
                        lifted ? "exclusion.lifted" : "exclusion",
                        Facts.of(decision)
                                .code("ground")
                                .link("bid", "/admin/bids/{bid}")
                                .text("bidder", "round", "by")
                                .date("at")
                                .text("reasons", "evidence", "ministryConsent"),
                        Facts.of(exclusion)
                                .text("lifting.reasons", "lifting.by")
                                .date("lifting.at"),
                        Table.of(files)
                                .text("name")
                                .label("file")
                                .download("download", ApiClient.path(EXCLUSION, id) + "/files/{hash}")
                                .when(!files.isEmpty()),
                        Block.actions(
                                Form.post("exclusion.attach", EXCLUSION + "/files?name={file}", id)
                                        .file("file")
                                        .folded(),
                                Form.post("exclusion.lift", EXCLUSION + "/lifting", id)
                                        .textarea("reasons")
                                        .folded()
                                        .when(!lifted)))
                .about(decision.required(decision.hasNonNull("bid") ? "bid" : "bidder"));
    }
}

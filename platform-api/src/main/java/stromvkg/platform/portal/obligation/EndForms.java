package stromvkg.platform.portal.obligation;

import java.util.Optional;
import java.util.Set;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import stromvkg.rules.obligation.EndGround;
import stromvkg.rules.obligation.Endings;
import tools.jackson.databind.JsonNode;

/** §§ 53 to 55: the regulator's decisions on an award, which one person proposes and another confirms. */
final class EndForms {
    static final String OPEN_PROPOSALS = "/api/v1/admin/end-proposals?status=proposed";

    private EndForms() {}

    /** Neither the holder nor a TSO learns of it. */
    static Optional<JsonNode> openProposal(Visit visit, String obligation) {
        return PageArea.ADMIN.admits(visit.role())
                ? visit.list(OPEN_PROPOSALS + "&obligation={}", obligation).stream()
                        .findAny()
                : Optional.empty();
    }

    static Block waiting(Visit visit, JsonNode proposal) {
        String route = ApiClient.path(
                "/api/v1/admin/end-proposals/{}", proposal.path("id").asString());
        boolean own =
                proposal.path("proposedBy").asString().equals(visit.caller().subject());
        return Section.of(
                "end.proposed",
                Facts.of(proposal)
                        .code("decision.ground")
                        .label("endGround")
                        .date("decision.from")
                        .label("endedFrom")
                        .text("proposedBy")
                        .date("proposedOn")
                        .text(
                                "decision.revocation.bidderCountry",
                                "decision.revocation.foreignCountry",
                                "decision.revocation.ministryAgreement",
                                "decision.reasons"),
                Note.info("end.second-person").when(own),
                Block.actions(
                        Form.post("end.confirm", route + "/confirmation")
                                .danger()
                                .when(!own),
                        Form.post("end.discard", route + "/discard").secondary()));
    }

    static Block choices(Visit visit, JsonNode obligation) {
        String id = obligation.path("id").asString();
        String[] breaches = new Endings(TransferForms.market(visit))
                .grounds().stream().filter(EndGround::isBreach).map(Coded::code).toArray(String[]::new);
        return Section.of(
                "end",
                Block.actions(
                        form("end.breach", id)
                                .select("ground", breaches)
                                .label("endGround")
                                .date("from")
                                .label("breachSince")
                                .textarea("reasons")
                                .when(Set.of("in-force", "expired")
                                        .contains(obligation.path("status").asString())),
                        form("end.revoke", id)
                                .fixed("ground", EndGround.REVOKED)
                                .date("from")
                                .label("endedFrom")
                                .value(visit.today())
                                .text(
                                        "revocation.bidderCountry",
                                        "revocation.foreignCountry",
                                        "revocation.ministryAgreement")
                                .textarea("reasons"),
                        form("end.annul", id)
                                .fixed("ground", EndGround.ANNULLED)
                                .date("from")
                                .label("endedFrom")
                                .value(visit.today())
                                .textarea("reasons")));
    }

    private static Form form(String key, String id) {
        return Form.post(key, "/api/v1/admin/obligations/{}/end-proposals", id).folded();
    }
}

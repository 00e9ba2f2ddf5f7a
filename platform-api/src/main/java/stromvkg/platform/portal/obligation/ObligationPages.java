package stromvkg.platform.portal.obligation;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.security.Role;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.DerivationTree;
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
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Life;
import tools.jackson.databind.JsonNode;

@Controller
class ObligationPages {
    private static final String[] STATUSES =
            Arrays.stream(Life.Status.values()).map(Coded::code).toArray(String[]::new);
    private static final Set<String> OVER = Set.of("lapsed", "revoked", "expired", "transferred");

    /** The regulator reads the register where the TSOs do. */
    static String api(Visit visit) {
        return visit.area() == PageArea.BIDDER ? "/api/v1" : "/api/v1/backoffice";
    }

    /** The plants of an obligation. */
    static Block members(JsonNode obligation) {
        return Table.of(obligation.path("members"))
                .text("plant.id")
                .label("plant")
                .code("plant.technology")
                .number("nominalMw", "MW")
                .number("factor", "")
                .number("reducedMw", "rMW");
    }

    @MenuEntry(label = "obligations", order = 400)
    @PageMapping({"/bidder/obligations", "/admin/obligations", "/backoffice/obligations"})
    Screen register(Visit visit) {
        Table table = Table.from(api(visit) + "/obligations?asOf={}", asOf(visit))
                .filter("status", STATUSES)
                .empty("obligations.none")
                .link("id", "~/obligations/{id}")
                .label("obligation")
                .text("awardNumber");
        if (!visit.is(Role.BIDDER)) {
            table.text("holderName").code("zone");
        }
        return Screen.of("obligations")
                .add(Section.of(
                                "obligations.as-of",
                                dayChoice(visit),
                                table.status("status")
                                        .number("reducedMw", "rMW")
                                        .money("annualRemuneration")
                                        .deliveryYear("lastYear"))
                        .about(visit.formats().day(asOf(visit))));
    }

    @PageMapping({"/bidder/obligations/{id}", "/admin/obligations/{id}", "/backoffice/obligations/{id}"})
    Screen obligation(Visit visit, @PathVariable String id) {
        JsonNode obligation = visit.get(api(visit) + "/obligations/{}?asOf={}", id, asOf(visit));
        String status = obligation.path("status").asString();
        boolean present = asOf(visit).equals(visit.today());
        boolean mayChange =
                present && visit.is(Role.BIDDER) && !OVER.contains(status) && !obligation.hasNonNull("leavesOn");
        List<JsonNode> transfers = visit.list(api(visit) + "/transfers?obligation={}", id);
        Optional<JsonNode> proposal = EndForms.openProposal(visit, id);
        return Screen.of("obligation.title", id)
                .under("obligations", "~/obligations")
                .actions(
                        Cell.badge("status", status),
                        Link.to("transfer.offer", "/bidder/obligations/{}/transfer", id)
                                .when(mayChange),
                        Link.to("transfer.replace", "/bidder/obligations/{}/replacement", id)
                                .when(mayChange))
                .add(
                        Note.info("obligation.other-day", visit.formats().day(asOf(visit)))
                                .when(!present),
                        proposal.map(open -> EndForms.waiting(visit, open)).orElse(Block.NONE),
                        Facts.figures(obligation)
                                .number("reducedMw", "rMW")
                                .number("current.bidValue", "EUR/rMW/a")
                                .money("annualRemuneration"),
                        Section.of(
                                "obligation.end",
                                Facts.of(obligation)
                                        .code("ending.ground")
                                        .label("endGround")
                                        .date("ending.from")
                                        .label("endedFrom")
                                        .text("ending.section", "reasons"),
                                Link.download("end.notice", api(visit) + "/obligations/{}/end-notice", id)
                                        .when(obligation.hasNonNull("ending"))),
                        Section.of(
                                "obligation.award",
                                Facts.of(obligation)
                                        .text("holderName", "awardNumber")
                                        .text("current.round")
                                        .code("zone")
                                        .text("splitFrom")
                                        .deliveryYear("firstYear")
                                        .deliveryYear("lastYear")
                                        .date("rightsFrom", "leavesOn")),
                        penalty(obligation.path("penalty")),
                        Section.of("obligation.plants", members(obligation.path("current"))),
                        tenures(visit, obligation.path("tenures")),
                        Section.of("transfers", TransferPages.columns(visit, Table.of(transfers)))
                                .when(!transfers.isEmpty()),
                        Section.of(
                                "obligation.history",
                                Table.from(api(visit) + "/obligations/{}/history?asOf={}", id, asOf(visit))
                                        .date("on")
                                        .label("date")
                                        .text("text." + visit.language().tag())
                                        .label("happening")
                                        .text("section"),
                                dayChoice(visit)),
                        EndForms.choices(visit, obligation)
                                .when(proposal.isEmpty()
                                        && present
                                        && !obligation.hasNonNull("ending")
                                        && !status.equals("coming")));
    }

    @StartPanel(areas = PageArea.ADMIN, order = 45)
    Block proposedEnds(Visit visit) {
        List<JsonNode> proposals = visit.list(EndForms.OPEN_PROPOSALS);
        return Section.of(
                        "end.queue",
                        Table.of(proposals)
                                .link("obligation", "/admin/obligations/{obligation}")
                                .code("decision.ground")
                                .label("endGround")
                                .text("proposedBy")
                                .date("proposedOn"))
                .when(!proposals.isEmpty());
    }

    private static Block penalty(JsonNode penalty) {
        return Section.of(
                        "obligation.penalty",
                        Facts.of(penalty)
                                .money("claimed")
                                .label("penaltyClaimed")
                                .money("paid")
                                .label("penaltyPaid")
                                .money("taken")
                                .label("penaltyTaken")
                                .money("open")
                                .label("penaltyOpen")
                                .date("dueOn")
                                .label("penaltyDueOn")
                                .text("last")
                                .label("penaltyFinal"),
                        DerivationTree.of(penalty.path("derivation")))
                .when(penalty.isObject());
    }

    private static Block tenures(Visit visit, JsonNode tenures) {
        return Section.of(
                        "obligation.tenures",
                        Table.of(tenures)
                                .deliveryYear("from")
                                .label("fromYear")
                                .text("obligation.bidder")
                                .label("holderName")
                                .computed(
                                        "reducedMw",
                                        tenure -> visit.formats()
                                                .quantity(
                                                        Json.MAPPER
                                                                .treeToValue(
                                                                        tenure.path("obligation"), Obligation.class)
                                                                .reducedMw()
                                                                .mw(),
                                                        "rMW"))
                                .computed(
                                        "obligation.plants",
                                        tenure -> tenure.at("/obligation/members")
                                                .valueStream()
                                                .map(member ->
                                                        member.at("/plant/id").asString())
                                                .collect(Collectors.joining(", "))))
                .when(tenures.size() > 1);
    }

    private static Block dayChoice(Visit visit) {
        return Form.query("obligations.show-day").date("asOf").value(asOf(visit));
    }

    private static LocalDate asOf(Visit visit) {
        try {
            return visit.parameter("asOf").map(LocalDate::parse).orElseGet(visit::today);
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(Finding.of("no-date", "This is not a date.").at("asOf"));
        }
    }
}

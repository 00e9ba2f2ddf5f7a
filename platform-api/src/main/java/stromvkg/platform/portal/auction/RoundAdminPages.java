package stromvkg.platform.portal.auction;

import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Block;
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
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundKind;
import tools.jackson.databind.JsonNode;

/** The regulator's rounds, each with its next step. */
@Controller
class RoundAdminPages {
    private static final int ON_START_PAGE = 8;

    private final Market market;

    RoundAdminPages(Market market) {
        this.market = market;
    }

    @MenuEntry(label = "rounds", order = 100)
    @PageMapping(StaffRound.PAGES)
    Screen rounds(Visit visit) {
        return Screen.of("rounds.admin")
                .actions(Link.to("ownership", "/admin/ownership-requests"))
                .add(
                        Section.of(
                                "rounds.every",
                                table(visit.list(StaffRound.ROUTES)).empty("rounds.nothing")),
                        Block.sideBySide(
                                Section.of(
                                        "draft.statutory",
                                        Form.post("draft.statutory.create", "/api/v1/admin/statutory-rounds")
                                                .secondary()),
                                Section.of("draft.new", newDraft())));
    }

    @StartPanel(areas = PageArea.ADMIN, order = 20)
    Block underWay(Visit visit) {
        return Section.of(
                "rounds.under-way",
                table(visit.list(StaffRound.ROUTES).stream()
                                .filter(round -> !RoundBlocks.hasStatus(round, "published"))
                                .toList())
                        .first(ON_START_PAGE)
                        .empty("rounds.nothing"),
                Block.actions(Link.to("rounds.every", StaffRound.PAGES)));
    }

    @PageMapping(StaffRound.PAGES + "/{id}")
    Screen round(Visit visit, @PathVariable String id) {
        StaffRound round = StaffRound.read(visit, id);
        JsonNode json = round.json();
        return round.screen()
                .add(
                        Section.of(
                                "step.next",
                                Note.text("next." + json.required("status").asString()),
                                RoundBlocks.findings(json.required("obstacles")),
                                nextStep(round)),
                        Section.of(
                                "procedure",
                                Facts.of(json)
                                        .code("draft.kind")
                                        .date("draft.bidDate")
                                        .number("notice.volumeRmw", RoundBlocks.RMW)
                                        .date(
                                                "dates.factorsBy",
                                                "factorsPublishedOn",
                                                "dates.noticeBy",
                                                "notice.announcedOn",
                                                "dates.resultBy",
                                                "publishedOn")
                                        .text("openedBy", "clearedBy", "approvedBy")),
                        round.is("draft") ? new DraftForms(round, market).all() : Block.NONE);
    }

    @PageMapping(StaffRound.PAGES + "/{id}/class")
    Screen technologyClass(Visit visit, @PathVariable String id) {
        StaffRound round = StaffRound.read(visit, id);
        return Screen.of("classes.change")
                .under("rounds", StaffRound.PAGES)
                .under(Link.named(id, round.page("")))
                .add(
                        round.is("draft")
                                ? new DraftForms(round, market)
                                        .technologyClass(
                                                visit.parameter("technology").orElse(null))
                                : Note.info("announce.done"));
    }

    private static Table table(List<JsonNode> rounds) {
        return Table.of(rounds)
                .link("round", StaffRound.PAGES + "/{round}")
                .code("draft.kind")
                .date("draft.bidDate")
                .status("status")
                .action(row -> Link.to(
                                "step." + row.required("status").asString(), StaffRound.PAGES + "/{}", row.get("round"))
                        .when(!RoundBlocks.hasStatus(row, "bidding", "published")));
    }

    /** The route would replace a draft of the same id, so a taken id is refused here. */
    private static Form newDraft() {
        return Form.put("draft.create", StaffRound.ROUTES + "/{round}")
                .text("round")
                .label("draft.newId")
                .select("kind", RoundKind.class)
                .date("bidDate")
                .via((values, api) -> {
                    String route = ApiClient.path(StaffRound.ROUTES + "/{}", values.required("round"));
                    if (api.get(route).isSuccess()) {
                        throw Refusal.conflict(Finding.of("already-exists", "There is a round with this id.")
                                .at("round"));
                    }
                    return api.put(route, values.deepCopy().without("round"));
                })
                .then(StaffRound.PAGES + "/{round}");
    }

    private static Block nextStep(StaffRound round) {
        boolean unhindered = round.json().required("obstacles").isEmpty();
        if (round.is("draft")) {
            return announcement(round).when(unhindered);
        }
        if (round.is("closed")) {
            return round.involves("openedBy")
                    ? Note.info("step.colleague")
                    : Form.post("bids.open", round.route("/opening"))
                            .about(round.json().required("openedBy").size() + 1);
        }
        if (round.is("opened")) {
            return Block.actions(
                    ClearingPages.trial("clear", round).when(unhindered), Link.to("bids.review", round.page("/bids")));
        }
        return Block.actions(Link.to("to-clearing", round.page("/clearing")).primary())
                .when(!round.is("bidding") && round.visit().is(Role.REGULATOR));
    }

    private static Form announcement(StaffRound round) {
        Form form = Form.post("announce", round.route("/announcement")).folded();
        LocalDate due =
                LocalDate.parse(round.json().requiredAt("/dates/noticeBy").asString());
        return round.visit().today().isAfter(due) ? form.textarea("lateReason") : form;
    }
}

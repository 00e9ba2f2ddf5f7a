package stromvkg.platform.portal.prequalification;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.InertiaSource;
import stromvkg.rules.prequalification.Investment;
import stromvkg.rules.prequalification.VoltageLevel;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The holder's steps to a completion. Its figures gather in a draft until they are submitted. */
@Controller
class CompletionFormPages {
    private static final String DRAFT = "/api/v1/completions/{}/draft";
    private static final String INVESTMENTS = "investments";
    private static final String INERTIA = "inertia";

    @PageMapping("/bidder/completions/{bid}/investments")
    Screen investments(Visit visit, @PathVariable String bid) {
        JsonNode draft = visit.get(DRAFT, bid);
        JsonNode members = visit.get("~/completions/{}", bid).at("/completion/award/obligation/members");
        return CompletionPages.screen(visit, bid)
                .add(
                        Section.of(
                                "investments.draft",
                                CompletionPages.investments(numbered(draft, INVESTMENTS))
                                        .empty("draft.empty")
                                        .action(row -> removal(bid, draft, INVESTMENTS, row))),
                        Section.of(
                                "investments.add",
                                addition(bid, draft, INVESTMENTS)
                                        .select("plant", members, "plant.id", "{plant.id}")
                                        .text("reference")
                                        .label("invoice")
                                        .select("purpose", Investment.Purpose.class)
                                        .number("amount", "EUR")
                                        .date("madeOn")),
                        Block.actions(Link.to("onward", "/bidder/completions/{}/inertia", bid)
                                .primary()));
    }

    @PageMapping("/bidder/completions/{bid}/inertia")
    Screen inertia(Visit visit, @PathVariable String bid) {
        JsonNode draft = visit.get(DRAFT, bid);
        return CompletionPages.screen(visit, bid)
                .add(
                        Section.of(
                                "inertia.draft",
                                CompletionPages.inertia(numbered(draft, INERTIA))
                                        .empty("draft.empty")
                                        .action(row -> removal(bid, draft, INERTIA, row))),
                        Section.of(
                                "inertia.add",
                                addition(bid, draft, INERTIA)
                                        .select("kind", InertiaSource.Kind.class)
                                        .number("inertiaMws", "MWs")
                                        .group("converter")
                                        .number("converterMw", "MW")
                                        .optional()
                                        .number("referenceMw", "MW")
                                        .optional()
                                        .group("elsewhere")
                                        .text("elsewhere.mastrNumber")
                                        .optional()
                                        .select("elsewhere.voltage", VoltageLevel.class)
                                        .optional()
                                        .select("elsewhere.controlZone", ControlZone.class)
                                        .optional()
                                        .text("elsewhere.alsoServes")
                                        .optional()),
                        Block.actions(Link.to("onward", "/bidder/completions/{}/submission", bid)
                                .primary()));
    }

    @PageMapping("/bidder/completions/{bid}/submission")
    Screen submission(Visit visit, @PathVariable String bid) {
        if (!CompletionPages.isOpen(visit.get("~/completions/{}", bid).get("completion"))) {
            return Screen.redirect("/bidder/completions/{}", bid);
        }
        JsonNode draft = visit.get(DRAFT, bid);
        JsonNode assessment = visit.api()
                .post(ApiClient.path("/api/v1/completions/{}/checks", bid), draft)
                .json();
        return CompletionPages.screen(visit, bid)
                .add(
                        Assessments.of(visit, assessment),
                        Section.of(
                                "completion.send",
                                Note.warning("completion.incomplete").when(!Assessments.isComplete(assessment)),
                                Form.post("completion.submit", "/api/v1/completions/{}/submissions", bid)
                                        .fixed(INVESTMENTS, draft.get(INVESTMENTS))
                                        .fixed(INERTIA, draft.get(INERTIA))
                                        .then("/bidder/completions/{}", bid)));
    }

    private static Form addition(String bid, JsonNode draft, String list) {
        return Form.put("draft.add", DRAFT, bid)
                .secondary()
                .body(item -> changed(draft, list, items -> items.add(item)));
    }

    /** The row is part of the form, so that a draft which has changed meanwhile loses no other. */
    private static Form removal(String bid, JsonNode draft, String list, JsonNode row) {
        return Form.put("draft.remove", DRAFT, bid)
                .secondary()
                .fixed("row", row)
                .body(unused -> changed(
                        draft, list, items -> items.remove(row.get("index").asInt())));
    }

    private static ObjectNode changed(JsonNode draft, String list, Consumer<ArrayNode> change) {
        ObjectNode copy = (ObjectNode) draft.deepCopy();
        change.accept(copy.withArrayProperty(list));
        return copy;
    }

    private static List<ObjectNode> numbered(JsonNode draft, String list) {
        JsonNode items = draft.get(list);
        return IntStream.range(0, items.size())
                .mapToObj(i -> ((ObjectNode) items.get(i).deepCopy()).put("index", i))
                .toList();
    }
}

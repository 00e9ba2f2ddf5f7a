package stromvkg.platform.portal.readings;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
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
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.readings.ReadingSwitch;
import tools.jackson.databind.JsonNode;

/** The readings in force with their history, and the regulator's proposals to change them. */
@Controller
class ReadingPages {
    static final String PROPOSALS = "/api/v1/admin/reading-proposals";

    @MenuEntry(label = "switches", order = 290)
    @PageMapping("/public/readings")
    Screen published(Visit visit) {
        JsonNode published = visit.get(ReadingBlocks.PUBLIC);
        return Screen.of("switches")
                .add(
                        Section.of("switches.in-force", inForce(visit, published, false)),
                        changes(visit, published),
                        Section.of(
                                        "switches.initial",
                                        ReadingBlocks.values(visit, ReadingBlocks.codes(published.path("initial"))))
                                .folded());
    }

    @MenuEntry(label = "switches.admin", order = 290)
    @PageMapping("/admin/readings")
    Screen choose(Visit visit) {
        JsonNode published = visit.get(ReadingBlocks.PUBLIC);
        return Screen.of("switches.admin")
                .add(
                        Section.of("switches.in-force", inForce(visit, published, true)),
                        Section.of("switches.proposals", proposals(visit, Table.from(PROPOSALS))),
                        changes(visit, published));
    }

    @StartPanel(areas = PageArea.ADMIN, order = 290)
    Block waiting(Visit visit) {
        List<JsonNode> open = visit.list(PROPOSALS + "?status=proposed");
        return Section.of("switches.waiting", proposals(visit, Table.of(open))).when(!open.isEmpty());
    }

    @PageMapping("/admin/reading-proposals/{id}")
    Screen proposal(Visit visit, @PathVariable String id) {
        JsonNode proposal = visit.get(PROPOSALS + "/{}", id);
        JsonNode content = proposal.path("content");
        String status = proposal.path("status").asString();
        boolean own =
                proposal.path("proposedBy").asString().equals(visit.caller().subject());
        return Screen.of("switches.proposal", id)
                .under("switches.admin", "/admin/readings")
                .actions(Cell.badge("status", status))
                .add(
                        Section.of(
                                "switch.change",
                                ReadingBlocks.values(visit, ReadingBlocks.codes(content.path("readings")))
                                        .action(row -> Link.to(
                                                "switch.effects",
                                                "/admin/readings/{}?value={}",
                                                row.path("name").asString(),
                                                row.path("value").asString())),
                                Facts.of(proposal)
                                        .date("content.from")
                                        .label("switch.from")
                                        .computed("switch.reach", row -> ReadingBlocks.reach(visit, content))
                                        .text("content.reasons")
                                        .label("switch.reasons")
                                        .text("proposedBy")
                                        .date("proposedAt")
                                        .text("closedBy")
                                        .date("closedAt")
                                        .text("reason")),
                        Block.all(
                                        Note.info("proposal.second-person").when(own),
                                        Block.actions(
                                                Form.post("proposal.confirm", PROPOSALS + "/{}/confirmation", id)
                                                        .folded()
                                                        .when(!own),
                                                Form.post("proposal.reject", PROPOSALS + "/{}/rejection", id)
                                                        .textarea("reason")
                                                        .folded()
                                                        .secondary()
                                                        .when(!own),
                                                Form.post("proposal.withdraw", PROPOSALS + "/{}/withdrawal", id)
                                                        .secondary()
                                                        .when(own)))
                                .when(status.equals("proposed")));
    }

    private static Table inForce(Visit visit, JsonNode published, boolean linked) {
        DeliveryYear year = Collections.max(
                List.of(DeliveryYear.containing(visit.today()), visit.market().firstDeliveryYear()));
        Map<String, String> running = year.firstDay().isAfter(visit.today())
                ? Map.of()
                : ReadingBlocks.history(published).on(year.firstDay()).codes(ReadingSwitch.Subject.DELIVERY_YEAR);
        Table table = Table.of(published.path("switches"))
                .computed(
                        "switch",
                        row -> ReadingBlocks.title(visit, row.path("name").asString()));
        return (linked ? table.linked("/admin/readings/{name}") : table)
                .computed("switch.value", row -> {
                    String name = row.path("name").asString();
                    String value = published.path("inForce").path(name).asString();
                    String ofYear = running.getOrDefault(name, value);
                    return ReadingBlocks.meaning(visit, name, value)
                            + (ofYear.equals(value)
                                    ? ""
                                    : visit.text("switch.running-year", ReadingBlocks.meaning(visit, name, ofYear)));
                })
                .text("defaultValue", "section");
    }

    private static Block changes(Visit visit, JsonNode published) {
        return Section.of(
                "switches.changes",
                Table.of(published.path("changes"))
                        .date("decidedOn")
                        .computed("switch.change", row -> ReadingBlocks.changed(visit, row))
                        .computed("switch.reach", row -> ReadingBlocks.reach(visit, row))
                        .text("reasons")
                        .label("switch.reasons")
                        .empty("switches.changes.none"));
    }

    private static Table proposals(Visit visit, Table table) {
        return table.link("id", "/admin/reading-proposals/{id}")
                .computed("switch.change", row -> ReadingBlocks.changed(visit, row.path("content")))
                .date("content.from")
                .label("switch.from")
                .text("proposedBy")
                .status("status")
                .empty("switches.proposals.none");
    }
}

package stromvkg.platform.portal.curtailment;

import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** The monthly and yearly statements. */
@Controller
class ReliefStatementPages {
    private static final String STATEMENT = Relief.HOME + "/statements/{}";

    @PageMapping({Relief.OWN + "/statements", Relief.BACK_OFFICE + "/statements"})
    Screen statements(Visit visit) {
        List<JsonNode> units = visit.list(Relief.HOME + "/units").stream()
                .filter(unit -> unit.hasNonNull("enrolment"))
                .toList();
        return Relief.screen("statements")
                .add(
                        Section.of(
                                "statements.prepare",
                                Form.post("statements.submit", Relief.BACK_OFFICE_API + "/statements")
                                        .text("period")
                                        .label("period.typed")
                                        .value(YearMonth.from(visit.today()).minusMonths(1))
                                        .select("unit", units, "id", "{id}")
                                        .label("only-unit")
                                        .optional()
                                        .number("vatPercent", "%")
                                        .optional()
                                        .number("penaltyVatPercent", "%")
                                        .optional()
                                        .show(answer -> Note.success(
                                                "statements.prepared",
                                                answer.get("drafts").size(),
                                                answer.get("unchanged")))),
                        Table.from(Relief.HOME + "/statements")
                                .date("period")
                                .linked(Relief.HOME + "/statements/{id}")
                                .text("unit", "invoice.number")
                                .number("version", "")
                                .status("status")
                                .money("net")
                                .empty("statements.none"));
    }

    @PageMapping({Relief.OWN + "/statements/{id}", Relief.BACK_OFFICE + "/statements/{id}"})
    Screen statement(Visit visit, @PathVariable String id) {
        JsonNode statement = visit.get(STATEMENT, id);
        JsonNode figures = statement.get("figures");
        boolean released = statement.hasNonNull("invoice");
        boolean ownDraft =
                statement.path("preparedBy").asString("").equals(visit.caller().subject());
        Table positions = Table.of(statement.get("positions")).code("item");
        if (statement.get("version").asInt() > 1) {
            positions.money("total").label("total.new").money("billedBefore");
        }
        return Screen.of(
                        "statement.title",
                        statement.get("unit"),
                        visit.formats().time(statement.get("period").asString()))
                .under("statements", Relief.HOME + "/statements")
                .actions(
                        Cell.badge("status", statement.get("status").asString()),
                        Link.download("pdf", STATEMENT + "/pdf", id).when(released),
                        Link.download("xrechnung", STATEMENT + "/xrechnung", id).when(released),
                        Link.download("quarter-hours", STATEMENT + "/quarter-hours", id)
                                .when(figures.hasNonNull("quarterHours")))
                .add(
                        Findings.of(figures.get("warnings")),
                        Section.of(
                                "statement.amounts",
                                Facts.figures(statement).money("net"),
                                Facts.of(statement)
                                        .text("invoice.number", "bidder")
                                        .number("version", "")
                                        .date("invoice.issuedOn", "invoice.dueOn"),
                                positions
                                        .money("amount")
                                        .number("vatPercent", "%")
                                        .label("vat"),
                                Note.info("statement.four-eyes").when(ownDraft),
                                Form.post("statement.release", Relief.BACK_OFFICE_API + "/statements/{}/release", id)
                                        .when(!released && !ownDraft)),
                        Section.of(
                                "statement.quantities",
                                figures.hasNonNull("month")
                                        ? Facts.figures(figures.get("month"))
                                                .number("allocatedMwh", "MWh")
                                                .number("usedMwh", "MWh")
                                                .number("rampMwh", "MWh")
                                        : ReliefOfferPages.yearFigures(figures.get("year"))),
                        Section.of("derivation", DerivationTree.of(visit.get(STATEMENT + "/explanation", id))));
    }
}

package stromvkg.platform.portal.curtailment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Findings;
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
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The units, and each one's application and registration. */
@Controller
class ReliefUnitPages {
    private static final String UNIT = Relief.HOME + "/units/{}";
    private static final String OWN_UNIT = Relief.OWN_API + "/units/{}";
    private static final String TSO_UNIT = Relief.BACK_OFFICE_API + "/units/{}";

    /** A unit's page, with the tabs of a registered one. */
    static Screen screenOf(Visit visit, JsonNode unit) {
        JsonNode id = unit.get("id");
        Screen screen = Screen.of("unit.title", id)
                .under("scheme", Relief.HOME)
                .actions(Cell.badge("status", unit.get("status").asString()));
        if (!unit.hasNonNull("enrolment")) {
            return screen;
        }
        LocalDate next = Collections.max(List.of(
                Relief.firstOpenDay(visit),
                YearMonth.parse(unit.at("/enrolment/from").asString()).atDay(1)));
        return screen.add(Link.tabs(
                Link.to("tab.registration", UNIT, id),
                Link.to("tab.offers", UNIT + "/offers", id),
                Link.to("tab.day", UNIT + "/days/{}", id, next),
                Link.to("tab.year", UNIT + "/years/{}", id, next.getYear())));
    }

    @MenuEntry(label = "scheme", order = 700)
    @PageMapping({Relief.OWN, Relief.BACK_OFFICE})
    Screen units() {
        return Relief.screen("relief-units")
                .actions(Link.to("unit.new", Relief.OWN + "/new-unit/single").primary())
                .add(Table.from(Relief.HOME + "/units")
                        .link("id", Relief.HOME + "/units/{id}")
                        .text("profile.name")
                        .code("profile.kind")
                        .text("region")
                        .status("status")
                        .date("enrolment.from")
                        .filter("status", "draft", "submitted", "registered", "rejected", "ended")
                        .empty("units.none"));
    }

    @PageMapping({Relief.OWN + "/units/{id}", Relief.BACK_OFFICE + "/units/{id}"})
    Screen unit(Visit visit, @PathVariable String id) {
        JsonNode detail = visit.get(UNIT, id);
        JsonNode unit = detail.get("unit");
        String status = unit.get("status").asString();
        boolean changeable = !Set.of("submitted", "rejected").contains(status);
        return screenOf(visit, unit)
                .actions(Link.to("unit.edit", Relief.OWN + "/units/{}/profile", id)
                        .when(status.equals("draft")))
                .add(
                        Note.warning("unit.remark", unit.path("remark")).when(unit.hasNonNull("remark")),
                        Section.of(
                                        "application",
                                        defects(visit, detail),
                                        Facts.of(detail).date("unit.submittedOn", "firstMonth"),
                                        Form.post("unit.submit", OWN_UNIT + "/submission", id)
                                                .when(status.equals("draft")
                                                        && detail.get("findings")
                                                                .isEmpty()))
                                .when(detail.hasNonNull("firstMonth")),
                        Section.of("profile", profile(detail)),
                        Section.of("loads", loads(id, changeable))
                                .when(unit.at("/profile/kind").asString().equals("group")),
                        Section.of("papers", documents(id, detail, changeable)),
                        Section.of("decision", decision(id, unit)).when(status.equals("submitted")),
                        Section.of("participation", participation(visit, id, unit))
                                .when(unit.hasNonNull("enrolment")));
    }

    @StartPanel(areas = PageArea.BACK_OFFICE, order = 700)
    Block applications(Visit visit) {
        List<JsonNode> waiting = visit.list(Relief.BACK_OFFICE_API + "/units?status=submitted");
        return Section.of(
                        "applications.waiting",
                        Table.of(waiting)
                                .first(5)
                                .link("id", Relief.BACK_OFFICE + "/units/{id}")
                                .text("bidder")
                                .date("submittedOn"))
                .when(!waiting.isEmpty());
    }

    /** The missing documents in one sentence, and each other defect under its field's label. */
    private static Block defects(Visit visit, JsonNode detail) {
        String missing = detail.get("documents")
                .valueStream()
                .filter(paper -> !paper.hasNonNull("fileName"))
                .map(paper -> visit.code("kind", paper.get("kind").asString()))
                .collect(Collectors.joining(", "));
        List<Finding> others = detail.get("findings")
                .valueStream()
                .map(json -> Json.MAPPER.treeToValue(json, Finding.class))
                .filter(finding -> !finding.code().equals("missing-document"))
                .map(finding -> Optional.ofNullable(finding.place())
                        .flatMap(visit::optionalText)
                        .map(finding::at)
                        .orElse(finding))
                .toList();
        return Block.all(
                Findings.of(others), Note.warning("papers.missing", missing).when(!missing.isEmpty()));
    }

    private static Block profile(JsonNode detail) {
        JsonNode unit = detail.get("unit");
        JsonNode profile = unit.get("profile");
        ObjectNode all = ((ObjectNode) profile.deepCopy())
                .setAll(Map.of(
                        "bidder", unit.get("bidder"), "region", unit.get("region"), "ratedKw", detail.get("ratedKw")));
        return Facts.of(all)
                .text("name", "bidder")
                .code("kind")
                .text("district", "region")
                .code("zone")
                .number("ratedKw", "kW")
                .date("commissionedOn")
                .text("marketLocation", "meteringLocation", "marketPartnerId", "ownSupplier")
                .number("ramps.upMinutes", "min")
                .number("ramps.downMinutes", "min")
                .number("bidPrice", Relief.PRICE)
                .number("charges.variable", Relief.PRICE)
                .number("charges.fixed", "EUR/MW")
                .code("renewable.technology")
                .date("renewable.commissionedOn")
                .text("renewable.marketLocation", "renewable.dispatcherId")
                .code("renewable.model");
    }

    private static Block documents(String id, JsonNode detail, boolean changeable) {
        String path = ApiClient.path("/units/{}", id) + "/documents/{kind}";
        return Block.all(
                Table.of(detail.get("documents"))
                        .code("kind")
                        .label("paper")
                        .text("section", "fileName")
                        .date("at")
                        .download("download", Relief.HOME + path + "?name={fileName}"),
                Form.put("document.upload", Relief.OWN_API + path + "?name={file}")
                        .select(
                                "kind",
                                detail.get("documents")
                                        .valueStream()
                                        .sorted(Comparator.comparing(paper -> paper.hasNonNull("fileName")))
                                        .map(paper -> paper.get("kind").asString())
                                        .toArray(String[]::new))
                        .label("paper")
                        .file("file")
                        .secondary()
                        .when(changeable));
    }

    private static Block loads(String id, boolean changeable) {
        return Block.all(
                Table.from(UNIT + "/loads", id)
                        .text("load.id", "load.district")
                        .number("load.ratedKw", "kW")
                        .text("load.marketLocation")
                        .date("from")
                        .label("joinsOn")
                        .date("leftOn")
                        .empty("loads.none")
                        .action(row -> Form.delete("load.remove", OWN_UNIT + "/loads/{}", id, row.at("/load/id"))
                                .danger()
                                .when(changeable && !row.hasNonNull("leftOn"))),
                Block.actions(
                                Form.post("load.add", OWN_UNIT + "/loads", id)
                                        .text("id", "district")
                                        .number("ratedKw", "kW")
                                        .text("marketLocation", "meteringLocation")
                                        .secondary()
                                        .folded(),
                                Form.put("loads.upload", ApiClient.path(OWN_UNIT, id) + "/loads?name={file}")
                                        .file("file")
                                        .label("loads.file")
                                        .secondary()
                                        .folded())
                        .when(changeable));
    }

    private static Block decision(String id, JsonNode unit) {
        Form register = Form.post("unit.register", TSO_UNIT + "/registration", id)
                .text("frameworkContract")
                .checkbox("additionalityMet", "communicationTested", "settlementDataTested");
        boolean hasRamps = unit.at("/profile/ramps").valueStream().anyMatch(minutes -> minutes.asInt() > 0);
        return Block.all(
                (hasRamps ? register.checkbox("rampsRecognised") : register.fixed("rampsRecognised", false))
                        .month("from")
                        .label("sooner")
                        .optional(),
                Block.actions(
                        Form.post("unit.return", TSO_UNIT + "/return", id)
                                .textarea("reason")
                                .secondary()
                                .folded(),
                        Form.post("unit.reject", TSO_UNIT + "/rejection", id)
                                .textarea("reason")
                                .danger()));
    }

    private static Block participation(Visit visit, String id, JsonNode unit) {
        JsonNode interruptions = unit.at("/enrolment/interruptions");
        LocalDate open = Relief.firstOpenDay(visit);
        return Block.all(
                Facts.of(unit)
                        .date("enrolment.from")
                        .text("frameworkContract")
                        .number("enrolment.ramps.upMinutes", "min")
                        .number("enrolment.ramps.downMinutes", "min"),
                Table.of(interruptions)
                        .date("from")
                        .label("without-from")
                        .date("until")
                        .code("cause")
                        .text("reason")
                        .when(!interruptions.isEmpty()),
                Block.actions(
                                Form.post("unit.terminate", OWN_UNIT + "/termination", id)
                                        .date("from")
                                        .label("without-from")
                                        .value(open)
                                        .danger(),
                                Form.post("unit.withdraw", TSO_UNIT + "/withdrawal", id)
                                        .date("from")
                                        .label("without-from")
                                        .value(open)
                                        .date("until")
                                        .label("without-until")
                                        .optional()
                                        .select("cause", "breach", "grid-operator-objection")
                                        .textarea("reason")
                                        .danger())
                        .when(unit.get("status").asString().equals("registered")));
    }
}
